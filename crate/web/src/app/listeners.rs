//! A list of callbacks that may add to the list, or cause it to be called again, while they run.

use std::cell::RefCell;
use std::rc::Rc;

pub struct Listeners<F: ?Sized>(RefCell<Vec<Rc<F>>>);

impl<F: ?Sized> Default for Listeners<F> {
    fn default() -> Self {
        Listeners(RefCell::default())
    }
}

impl<F: ?Sized> Listeners<F> {
    pub fn add(&self, listener: Rc<F>) {
        self.0.borrow_mut().push(listener);
    }

    pub fn all(&self) -> std::vec::IntoIter<Rc<F>> {
        self.0.borrow().clone().into_iter()
    }
}
