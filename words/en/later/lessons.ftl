### The built-in lessons. Their views and goals are in www/lessons. They are for students of about 16.
### A step must fit a small card, so keep it as short as the English. Controls are named as the page labels them.

lesson-orbits = What an orbit is
lesson-orbits-1 = Square, then add c
    .text = Pick a point c. Start at 0, square it and add c. Square the answer and add c again, and so on. The points that you get are called the orbit of 0. Here are its first three steps.
    .try = Drag the ring marked c. Why does the first step always land on it?
lesson-orbits-2 = Some orbits settle
    .text = After sixty steps the orbit has spiralled in toward one point. Squaring that point and adding c gives the same point back, so it is called a fixed point.
    .try = Press the play button under the picture to watch the steps one by one. Then move c about inside the big heart shape.
lesson-orbits-3 = Some orbits escape
    .text = For this c the orbit wanders off. Once it has left the circle of radius 2, squaring outweighs adding c, and it never comes back. Each band of colour holds the points that take the same number of steps to leave.
    .try = Find a c whose orbit takes more than 30 steps to escape.
    .hint = The nearer c is to the dark set, the longer its orbit lingers. Try just outside the edge.
lesson-orbits-4 = The Mandelbrot set
    .text = The Mandelbrot set is every c whose orbit of 0 never escapes. The other picture keeps c fixed and tries every start instead: its dark points are the starts that never escape, and their edge is the Julia set.
    .try = Click or tap on the Julia set to start an orbit there. Find one that escapes and one that does not.
    .hint = Put the start on a coloured part of the Julia picture, outside the dark shape.

lesson-dust = Connected or dust
lesson-dust-1 = The simplest Julia set
    .text = With c = 0, each step just squares z. Starts inside the unit circle shrink to 0, and starts outside it escape. The border between the two is the Julia set: here, the circle itself.
    .try = Drag c slowly away from 0. The circle crumples, but does it break?
    .hint = Keep going until c has left the dark Mandelbrot set.
lesson-dust-2 = Inside the set: one piece
    .text = At c = −1 the orbit of 0 goes 0, −1, 0, −1 and never escapes. Fatou and Julia proved that whenever this one orbit stays bounded, the Julia set is connected.
    .try = Visit other dark parts of the Mandelbrot set, and look for a gap in the Julia set.
lesson-dust-3 = Outside the set: dust
    .text = Here the orbit of 0 escapes. Then the Julia set falls apart completely, into a dust of points with no two joined. There is nothing in between: it is one piece, or it is dust.
    .try = Zoom in on something that looks like a solid piece of the Julia set. Then drag c back across the edge.
    .hint = Put c down on any dark part of the Mandelbrot set.
lesson-dust-4 = On the very edge
    .text = At c = i the orbit is 0, i, −1 + i, −i, −1 + i, and so on. It never escapes, so the Julia set is connected, though it is only a thread with no inside.
    .try = Nudge c with an arrow key or a finger. How small a move turns the thread to dust?
    .hint = One nudge is enough, in almost any direction.
lesson-dust-5 = The map looks like the country
    .text = Both panes are now zoomed in on i. Tan Lei proved that near such a point, the closer you look, the more the Mandelbrot set and the Julia set look alike.
    .try = Zoom in or out in either pane. The other follows.

lesson-bulbs = Bulbs and periods
lesson-bulbs-1 = Every bulb has a number
    .text = For c in this disc, the orbit of 0 ends up hopping between two points: a cycle of period 2. The period stays the same all over a bulb, and is written on it.
    .try = Drag c into the bulbs marked 3, 4 and 5, and count the corners of the orbit.
    .hint = Look on the upper right of the heart shape, or just left of the big disc.
lesson-bulbs-2 = The Julia set counts too
    .text = In the bulb of period 3, three lobes of the Julia set meet at each joint. The antenna on top of the bulb also has three spokes, if you count its stem.
    .try = Pick another bulb on the heart shape. Guess its period from the spokes or the lobes, and then check.
lesson-bulbs-3 = Adding neighbours
    .text = Along the heart shape, the largest bulb between those of period 2 and 3 has period 5. The largest between 2 and 5 has period 7.
    .try = Predict the period of the largest bulb between 3 and 5, and of the next between that and 5. Zoom in to see.
    .hint = Add the periods of the two neighbours. The bulb lies between them, to the right of the ring.
lesson-bulbs-4 = Rays give each bulb an address
    .text = Squaring doubles angles. Doubling 1/7 of a turn gives 2/7, then 4/7, then 1/7 again: period 3. The three rays meet at a joint of the Julia set, and on the Mandelbrot set 1/7 and 2/7 close in on the root of this bulb.
    .try = Under Overlays in the controls, type the rays 1/15, 2/15. Which bulb do they point to?

lesson-doubling = Period doubling
lesson-doubling-1 = Staying on the real line
    .text = With a real c, every step is a real number. The cobweb shows them: go up or down to the parabola y = x² + c, then across to the diagonal, and repeat. Here it closes in on a fixed point.
    .try = Drag c to the left along the real axis. What happens as it passes −0.75?
    .hint = Drag c into the big disc, to the left of −0.75.
lesson-doubling-2 = One becomes two
    .text = Past −0.75 the fixed point repels, and a cycle of period 2 takes over. The diagram under the set shows, for each real c, the values that the orbit settles on. It forks just where the disc begins.
    .try = Find the next fork, where 2 becomes 4. Which two bulbs touch there?
    .hint = The next fork is at −1.25. Put c just to the left of it.
lesson-doubling-3 = Faster and faster
    .text = The period doubles at −0.75, −1.25, −1.3681, −1.3940 and so on, up to a limit near −1.4012. The ratio of each gap to the next tends to Feigenbaum’s number, 4.669…
    .try = Divide the gap between the second and third forks by the gap between the third and fourth. How close is it?
lesson-doubling-4 = Order within chaos
    .text = Beyond the limit many orbits never settle. But there are windows of calm, and each lies under a small copy of the Mandelbrot set. This is the widest, of period 3.
    .try = Move c to the left within the window. Which periods follow 3?
    .hint = The small copy has a disc on its left too, near −1.773.

lesson-pi = π in the Mandelbrot set
lesson-pi-1 = A narrow gap
    .text = The heart shape and the disc touch at −0.75. Just above, a thin gap runs between them. At c = −0.75 + 0.1i, the orbit of 0 takes 33 steps to leave the circle of radius 2.
    .try = Multiply the number of steps by the height, 0.1. Keep the answer.
lesson-pi-2 = Ten times closer
    .text = At a height of 0.01, the orbit creeps past a fixed point for a long time, and escapes after 315 steps. Steps times height is now 3.15.
    .try = Guess the number of steps at a height of 0.001 before you go on.
lesson-pi-3 = There it is
    .text = It takes 3,143 steps. As the height shrinks, steps times height tends to π. The slow drift past the fixed point follows a tangent curve, and the tangent has period π.
    .try = In the controls, type −0.75 + 0.0001i for c. How many digits of π do you get?
    .hint = Make the height ten times smaller again: −0.75 + 0.0001i.
lesson-pi-4 = And again at the cusp
    .text = Just right of ¼, the parabola barely misses the diagonal, and the orbit has to squeeze between them. At ¼ + 0.01 that takes 30 steps. Here it is steps times the square root of the distance that tends to π.
    .try = Type 0.2501 and then 0.250001 for c.
    .hint = A distance 100 times smaller takes 10 times as many steps.

lesson-newton = Newton’s basins
lesson-newton-1 = Hunting for a root
    .text = Newton’s method solves p(z) = 0 by improving a guess: z becomes z − p(z)/p′(z). Here p(z) = z³ − 1 has three roots. Each start is coloured by the root that it reaches, and each colour is called a basin.
    .try = Drag the start about. Does it always go to the nearest root?
lesson-newton-2 = No simple borders
    .text = Wherever two basins meet, the third is there too, however far you zoom in. This shared border is the Julia set of Newton’s method.
    .try = Zoom in on a border and look for a stretch with only two colours. Then see how little the start must move to change its root.
lesson-newton-3 = When the method fails
    .text = For p(z) = z³ − 2z + 2, the guess 0 gives 1, and 1 gives 0 again. This cycle attracts, so a whole region of starts never finds any root.
    .try = How far from 0 can you drag the start before it finds a root? Look for other regions that fail.
    .hint = Drag the start out of the dark region. A root is a cycle of period 1.

lesson-morphing = Julia morphing
lesson-morphing-1 = Patterns borrowed from Julia sets
    .text = Deep in the Mandelbrot set lie islands shaped like Julia sets. The middle of the Julia set of c has the same spirals. The ring marks a point of this island, away from its middle.
    .try = Zoom toward the ring, and watch the pattern as it goes by.
    .hint = Point at the ring and scroll, or pinch there, until the picture is 20 times larger.
lesson-morphing-2 = A small copy hides there
    .text = At the ring there is a minibrot: a small copy of the whole set. Its zoom is about 1e13, so it lies 13 digits deep. Every part of the island hides such copies.
    .try = Zoom out slowly. Count how many times the pattern repeats round the middle.
lesson-morphing-3 = On the way there
    .text = At about 3/4 of those 13 digits, the island is back with two of everything. Orbits here pass close to 0, where squaring wraps the plane twice round. At 7/8 there are four of everything.
    .try = Zoom in to about 5e11, and count the arms.
lesson-morphing-4 = Make your own
    .text = Each point that you aim at doubles the island in another way. A doubled pattern can be doubled again, as often as you like.
    .try = In the controls, under View, open Julia morphing. Stop at “This view, doubled”, press Aim at a point, and click the island in the Mandelbrot pane.
