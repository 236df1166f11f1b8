### What becomes of an orbit. `window.fathom` gives these too, in English.
### A word in a tag, such as <period>…</period>, is explained on a tap. Keep the tags, round whichever words name the term.

# The subject of the sentences below. Where a language needs it in another form, choose on $orbit in the sentence itself.
verdict-orbit =
    { $orbit ->
        [zero] The orbit of 0
        [critical] The <critical>critical orbit</critical>
        [own] Your orbit from { $start }
       *[other] The orbit
    }

## The fate. $point and $start are complex numbers.

verdict-starts-on-point = { verdict-orbit } starts on the <repelling>repelling</repelling> <fixed>fixed point</fixed> { $point }.
verdict-starts-on-cycle = { verdict-orbit } starts on a <repelling>repelling</repelling> cycle of <period>period</period> { $period }.
verdict-lands-on-point =
    { verdict-orbit } lands on the <repelling>repelling</repelling> <fixed>fixed point</fixed> { $point } { $steps ->
        [one] after { $steps } step.
       *[other] after { $steps } steps.
    }
verdict-lands-on-cycle =
    { verdict-orbit } lands on a <repelling>repelling</repelling> cycle of <period>period</period> { $period } { $steps ->
        [one] after { $steps } step.
       *[other] after { $steps } steps.
    }
verdict-near-point =
    { verdict-orbit } lands on the <repelling>repelling</repelling> <fixed>fixed point</fixed> { $point } { $steps ->
        [one] after { $steps } step, to the { $places } places of c.
       *[other] after { $steps } steps, to the { $places } places of c.
    }
verdict-near-cycle =
    { verdict-orbit } lands on a <repelling>repelling</repelling> cycle of <period>period</period> { $period } { $steps ->
        [one] after { $steps } step, to the { $places } places of c.
       *[other] after { $steps } steps, to the { $places } places of c.
    }
verdict-escapes =
    { verdict-orbit } { $steps ->
        [one] escapes after { $steps } step.
       *[other] escapes after { $steps } steps.
    }
verdict-attracted-to-point = { verdict-orbit } is attracted to the <fixed>fixed point</fixed> { $point }.
verdict-attracted-to-cycle = { verdict-orbit } is attracted to a cycle of <period>period</period> { $period }.
verdict-ends-on-point = { verdict-orbit } ends on the <fixed>fixed point</fixed> { $point }.
verdict-ends-on-cycle = { verdict-orbit } ends on a cycle of <period>period</period> { $period }.
verdict-undecided =
    { verdict-orbit } { $steps ->
        [one] is undecided after { $steps } step.
       *[other] is undecided after { $steps } steps.
    }
detail-two-circles = Then |z| > { $bound }. It left radius { $radius } for good at step { $step }.
detail-no-return = Then |z| > { $radius }, and from there it grows for ever.
detail-condition = Then the condition for going on is false.
detail-strip = Then z is past { $bound } in the direction of fastest growth, which counts as escape.
detail-bailout = Then |z| > { $bound }, which counts as escape.
detail-drifts-to-cycle = With c cut off there, it drifts away to a cycle of <period>period</period> { $period }.
detail-drifts-out =
    { $steps ->
        [one] With c cut off there, it drifts away and escapes after { $steps } step.
       *[other] With c cut off there, it drifts away and escapes after { $steps } steps.
    }
detail-drifts =
    { $steps ->
        [one] With c cut off there, it drifts away and is undecided after { $steps } step.
       *[other] With c cut off there, it drifts away and is undecided after { $steps } steps.
    }
detail-neutral = It was not seen to attract or to repel.
detail-rounding = It has not escaped or settled. Past that, rounding could change the answer.
detail-undecided = It has not escaped or settled.
julia-if-exact = An exact landing makes the Julia set <connected>connected</connected>.
julia-real = The Julia set is <connected>connected</connected>, as c is real and in [−2, ¼].
julia-connected = The Julia set is <connected>connected</connected>.
julia-dust = The Julia set is <dust>dust</dust>.
julia-open = Whether the Julia set is <connected>connected</connected> is left open.
# One round is one turn of the cycle. $size is the absolute value of the multiplier $value.
detail-multiplier = Each round scales gaps by { $size } (<multiplier>multiplier</multiplier> { $value }).
