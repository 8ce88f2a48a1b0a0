# Copy the commands that you need: each may take its run's whole budget.

# 23 unsolved runs, each with the command that repeats it:
# A, uniform, n = 20, cells = 3, tv = 15, instance 7: hopeless, makespan 1212, lower bound 1197
agvshop gen --n 20 --cells 3 --seed 1 --replicate 7 --family uniform | agvshop solve - --tv 15 --algorithm A --budget 10s
# CBC, uniform, n = 50, cells = 3, tv = 15, instance 2, repeat 1 with the seed 1246085662: timeout, makespan 2937, lower bound 2937 (not built in: only its plan runs it)
agvshop gen --n 50 --cells 3 --seed 1 --replicate 2 --family uniform
# HiGHS, uniform, n = 50, cells = 3, tv = 15, instance 3, repeat 1 with the seed 1510820848: timeout, no answer (not built in: only its plan runs it)
agvshop gen --n 50 --cells 3 --seed 1 --replicate 3 --family uniform
# A, uniform, n = 50, cells = 3, tv = 15, instance 7: hopeless, makespan 2712, lower bound 2697
agvshop gen --n 50 --cells 3 --seed 1 --replicate 7 --family uniform | agvshop solve - --tv 15 --algorithm A --budget 10s
# HiGHS, uniform, n = 100, cells = 3, tv = 15, instance 1, repeat 1 with the seed 1721791584: timeout, no answer (not built in: only its plan runs it)
agvshop gen --n 100 --cells 3 --seed 1 --replicate 1 --family uniform
# CP-SAT, uniform, n = 100, cells = 3, tv = 15, instance 1, repeat 1 with the seed 1721791584: timeout, no answer (not built in: only its plan runs it)
agvshop gen --n 100 --cells 3 --seed 1 --replicate 1 --family uniform
# HiGHS, uniform, n = 100, cells = 3, tv = 15, instance 2, repeat 1 with the seed 1577385131: timeout, no answer (not built in: only its plan runs it)
agvshop gen --n 100 --cells 3 --seed 1 --replicate 2 --family uniform
# CP-SAT, uniform, n = 100, cells = 3, tv = 15, instance 2, repeat 1 with the seed 1577385131: timeout, no answer (not built in: only its plan runs it)
agvshop gen --n 100 --cells 3 --seed 1 --replicate 2 --family uniform
# CP-SAT, uniform, n = 100, cells = 3, tv = 15, instance 3, repeat 1 with the seed 2001418404: timeout, no answer (not built in: only its plan runs it)
agvshop gen --n 100 --cells 3 --seed 1 --replicate 3 --family uniform
# HiGHS, uniform, n = 100, cells = 3, tv = 15, instance 4, repeat 1 with the seed 405857360: timeout, no answer (not built in: only its plan runs it)
agvshop gen --n 100 --cells 3 --seed 1 --replicate 4 --family uniform
# CP-SAT, uniform, n = 100, cells = 3, tv = 15, instance 4, repeat 1 with the seed 405857360: timeout, no answer (not built in: only its plan runs it)
agvshop gen --n 100 --cells 3 --seed 1 --replicate 4 --family uniform
# HiGHS, uniform, n = 100, cells = 3, tv = 15, instance 5, repeat 1 with the seed 795951090: timeout, no answer (not built in: only its plan runs it)
agvshop gen --n 100 --cells 3 --seed 1 --replicate 5 --family uniform
# CP-SAT, uniform, n = 100, cells = 3, tv = 15, instance 5, repeat 1 with the seed 795951090: timeout, no answer (not built in: only its plan runs it)
agvshop gen --n 100 --cells 3 --seed 1 --replicate 5 --family uniform
# HiGHS, uniform, n = 100, cells = 3, tv = 15, instance 6, repeat 1 with the seed 483211839: timeout, no answer (not built in: only its plan runs it)
agvshop gen --n 100 --cells 3 --seed 1 --replicate 6 --family uniform
# CP-SAT, uniform, n = 100, cells = 3, tv = 15, instance 6, repeat 1 with the seed 483211839: timeout, no answer (not built in: only its plan runs it)
agvshop gen --n 100 --cells 3 --seed 1 --replicate 6 --family uniform
# HiGHS, uniform, n = 100, cells = 3, tv = 15, instance 7, repeat 1 with the seed 863434336: timeout, no answer (not built in: only its plan runs it)
agvshop gen --n 100 --cells 3 --seed 1 --replicate 7 --family uniform
# CP-SAT, uniform, n = 100, cells = 3, tv = 15, instance 7, repeat 1 with the seed 863434336: timeout, no answer (not built in: only its plan runs it)
agvshop gen --n 100 --cells 3 --seed 1 --replicate 7 --family uniform
# HiGHS, uniform, n = 100, cells = 3, tv = 15, instance 8, repeat 1 with the seed 731739140: timeout, no answer (not built in: only its plan runs it)
agvshop gen --n 100 --cells 3 --seed 1 --replicate 8 --family uniform
# CP-SAT, uniform, n = 100, cells = 3, tv = 15, instance 8, repeat 1 with the seed 731739140: timeout, no answer (not built in: only its plan runs it)
agvshop gen --n 100 --cells 3 --seed 1 --replicate 8 --family uniform
# HiGHS, uniform, n = 100, cells = 3, tv = 15, instance 9, repeat 1 with the seed 1301280551: timeout, no answer (not built in: only its plan runs it)
agvshop gen --n 100 --cells 3 --seed 1 --replicate 9 --family uniform
# CP-SAT, uniform, n = 100, cells = 3, tv = 15, instance 9, repeat 1 with the seed 1301280551: timeout, no answer (not built in: only its plan runs it)
agvshop gen --n 100 --cells 3 --seed 1 --replicate 9 --family uniform
# HiGHS, uniform, n = 100, cells = 3, tv = 15, instance 10, repeat 1 with the seed 1148734136: timeout, no answer (not built in: only its plan runs it)
agvshop gen --n 100 --cells 3 --seed 1 --replicate 10 --family uniform
# CP-SAT, uniform, n = 100, cells = 3, tv = 15, instance 10, repeat 1 with the seed 1148734136: timeout, no answer (not built in: only its plan runs it)
agvshop gen --n 100 --cells 3 --seed 1 --replicate 10 --family uniform
