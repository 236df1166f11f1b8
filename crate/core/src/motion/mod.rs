//! How the view moves by itself: easing, inertia and flights.
