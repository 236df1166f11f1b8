### What the engine is doing, and why. `window.fathom` gives these too, in English.

## Why the GPU or the threads are not used. Each clause is the $cause of a message below.

gpu-lost = the GPU was reset
gpu-error = the GPU reported an error
gpu-inert = the GPU computed nothing
gpu-wrong = the GPU drew a known picture wrong ({ $picture })
gpu-memory = the GPU has too little memory
gpu-precision = this view is too fine for the GPU's numbers
gpu-compile = the GPU could not compile this formula
gpu-view-memory = this view does not fit in the GPU's memory
# "It" is the CPU of reason-cpu.
gpu-slower = it measured faster than this GPU at such a view
gpu-no-adapter = no GPU adapter is available
gpu-refused = the GPU refused to start
gpu-too-old = this browser's WebGPU is too old
gpu-absent = this browser has no WebGPU
gpu-needs-https = WebGPU needs an https address
gpu-unusable = the GPU cannot be used, because { $cause }
threads-not-started = the worker threads did not start
threads-not-isolated = the page is not cross-origin isolated
threads-no-memory = this browser has no shared memory that works
threads-stopped = a worker thread stopped

## Which back end draws

reason-cpu-chosen = The CPU was chosen.
reason-cpu = On the CPU, because { $cause }.
reason-software-chosen = The GPU was chosen, though it is a software one.
reason-software = On the CPU, because the GPU is a software one.
reason-gpu-short = WebGPU is available, but has been short of memory.
reason-gpu = WebGPU is available.
reason-one-thread = One thread, because { $cause }.

## What a picture's time is going to

busy-reference = Reference orbit
busy-compiling = Preparing the GPU
busy-survey = Finding the limit
busy-drafts = Drafts
busy-pixels = Pixels
busy-smoothing = Smoothing
busy-stopped = Stopped

## How a picture is computed

way-density = orbit density
way-cones = Cone and sphere tracing
way-spheres = Plain sphere tracing
way-exponents = { $float } with exponents
way-perturbed = perturbed
way-series = series
