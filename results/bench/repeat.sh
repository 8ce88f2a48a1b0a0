# Copy the commands that you need: each may take its run's whole budget.

# 202 unsolved runs, each with the command that repeats it:
# A, uniform, n = 20, cells = 3, tv = 15, instance 7: hopeless, makespan 1212, lower bound 1197
agvshop gen --n 20 --cells 3 --seed 1 --replicate 7 --family uniform | agvshop solve - --tv 15 --algorithm A --budget 1s
# A, uniform, n = 20, cells = 3, tv = 15, instance 13: hopeless, makespan 1122, lower bound 1077
agvshop gen --n 20 --cells 3 --seed 1 --replicate 13 --family uniform | agvshop solve - --tv 15 --algorithm A --budget 1s
# A, uniform, n = 20, cells = 3, tv = 15, instance 14: hopeless, makespan 1062, lower bound 1047
agvshop gen --n 20 --cells 3 --seed 1 --replicate 14 --family uniform | agvshop solve - --tv 15 --algorithm A --budget 1s
# A, uniform, n = 20, cells = 3, tv = 15, instance 24: hopeless, makespan 1287, lower bound 1257
agvshop gen --n 20 --cells 3 --seed 1 --replicate 24 --family uniform | agvshop solve - --tv 15 --algorithm A --budget 1s
# A, uniform, n = 20, cells = 3, tv = 15, instance 30: hopeless, makespan 1332, lower bound 1332
agvshop gen --n 20 --cells 3 --seed 1 --replicate 30 --family uniform | agvshop solve - --tv 15 --algorithm A --budget 1s
# A, uniform, n = 50, cells = 3, tv = 15, instance 7: hopeless, makespan 2712, lower bound 2697
agvshop gen --n 50 --cells 3 --seed 1 --replicate 7 --family uniform | agvshop solve - --tv 15 --algorithm A --budget 1s
# A, uniform, n = 50, cells = 3, tv = 15, instance 16: hopeless, makespan 2427, lower bound 2412
agvshop gen --n 50 --cells 3 --seed 1 --replicate 16 --family uniform | agvshop solve - --tv 15 --algorithm A --budget 1s
# A, uniform, n = 50, cells = 3, tv = 15, instance 30: hopeless, makespan 2817, lower bound 2802
agvshop gen --n 50 --cells 3 --seed 1 --replicate 30 --family uniform | agvshop solve - --tv 15 --algorithm A --budget 1s
# A, uniform, n = 100, cells = 3, tv = 15, instance 14: hopeless, makespan 5397, lower bound 5382
agvshop gen --n 100 --cells 3 --seed 1 --replicate 14 --family uniform | agvshop solve - --tv 15 --algorithm A --budget 1s
# A, uniform, n = 100, cells = 3, tv = 15, instance 22: hopeless, makespan 5187, lower bound 5157
agvshop gen --n 100 --cells 3 --seed 1 --replicate 22 --family uniform | agvshop solve - --tv 15 --algorithm A --budget 1s
# A, uniform, n = 200, cells = 3, tv = 15, instance 3: hopeless, makespan 10212, lower bound 10197
agvshop gen --n 200 --cells 3 --seed 1 --replicate 3 --family uniform | agvshop solve - --tv 15 --algorithm A --budget 1s
# A, uniform, n = 200, cells = 3, tv = 15, instance 12: hopeless, makespan 10527, lower bound 10512
agvshop gen --n 200 --cells 3 --seed 1 --replicate 12 --family uniform | agvshop solve - --tv 15 --algorithm A --budget 1s
# A, uniform, n = 400, cells = 3, tv = 15, instance 3: hopeless, makespan 20202, lower bound 20172
agvshop gen --n 400 --cells 3 --seed 1 --replicate 3 --family uniform | agvshop solve - --tv 15 --algorithm A --budget 1s
# exact, uniform, n = 20, cells = 10, tv = 0, instance 105: timeout, makespan 1582, lower bound 1560
agvshop gen --n 20 --cells 10 --seed 1 --replicate 105 --family uniform | agvshop solve - --tv 0 --algorithm exact --budget 1s
# exact, uniform, n = 100, cells = 15, tv = 0, instance 103: timeout, makespan 6187, lower bound 6165
agvshop gen --n 100 --cells 15 --seed 1 --replicate 103 --family uniform | agvshop solve - --tv 0 --algorithm exact --budget 1s
# exact, uniform, n = 20, cells = 15, tv = 15, instance 103: timeout, makespan 2055, lower bound 2010
agvshop gen --n 20 --cells 15 --seed 1 --replicate 103 --family uniform | agvshop solve - --tv 15 --algorithm exact --budget 1s
# exact, uniform, n = 100, cells = 15, tv = 15, instance 103: timeout, makespan 6300, lower bound 6285
agvshop gen --n 100 --cells 15 --seed 1 --replicate 103 --family uniform | agvshop solve - --tv 15 --algorithm exact --budget 1s
# exact, uniform, n = 100, cells = 15, tv = 15, instance 105: timeout, makespan 6390, lower bound 6375
agvshop gen --n 100 --cells 15 --seed 1 --replicate 105 --family uniform | agvshop solve - --tv 15 --algorithm exact --budget 1s
# exact, uniform, n = 20, cells = 15, tv = 30, instance 101: timeout, makespan 2056, lower bound 2026
agvshop gen --n 20 --cells 15 --seed 1 --replicate 101 --family uniform | agvshop solve - --tv 30 --algorithm exact --budget 1s
# exact, uniform, n = 20, cells = 15, tv = 30, instance 103: timeout, makespan 2236, lower bound 2176
agvshop gen --n 20 --cells 15 --seed 1 --replicate 103 --family uniform | agvshop solve - --tv 30 --algorithm exact --budget 1s
# exact, uniform, n = 100, cells = 15, tv = 30, instance 101: timeout, makespan 6286, lower bound 6256
agvshop gen --n 100 --cells 15 --seed 1 --replicate 101 --family uniform | agvshop solve - --tv 30 --algorithm exact --budget 1s
# exact, uniform, n = 20, cells = 10, tv = 45, instance 101: timeout, makespan 1833, lower bound 1788
agvshop gen --n 20 --cells 10 --seed 1 --replicate 101 --family uniform | agvshop solve - --tv 45 --algorithm exact --budget 1s
# exact, uniform, n = 100, cells = 10, tv = 45, instance 102: timeout, makespan 5838, lower bound 5793
agvshop gen --n 100 --cells 10 --seed 1 --replicate 102 --family uniform | agvshop solve - --tv 45 --algorithm exact --budget 1s
# exact, uniform, n = 20, cells = 15, tv = 45, instance 101: timeout, makespan 2327, lower bound 2237
agvshop gen --n 20 --cells 15 --seed 1 --replicate 101 --family uniform | agvshop solve - --tv 45 --algorithm exact --budget 1s
# exact, uniform, n = 20, cells = 15, tv = 45, instance 102: timeout, makespan 2417, lower bound 2327
agvshop gen --n 20 --cells 15 --seed 1 --replicate 102 --family uniform | agvshop solve - --tv 45 --algorithm exact --budget 1s
# exact, uniform, n = 20, cells = 15, tv = 45, instance 103: timeout, makespan 2462, lower bound 2372
agvshop gen --n 20 --cells 15 --seed 1 --replicate 103 --family uniform | agvshop solve - --tv 45 --algorithm exact --budget 1s
# exact, uniform, n = 100, cells = 15, tv = 45, instance 101: timeout, makespan 6512, lower bound 6422
agvshop gen --n 100 --cells 15 --seed 1 --replicate 101 --family uniform | agvshop solve - --tv 45 --algorithm exact --budget 1s
# exact, uniform, n = 100, cells = 15, tv = 45, instance 102: timeout, makespan 6557, lower bound 6512
agvshop gen --n 100 --cells 15 --seed 1 --replicate 102 --family uniform | agvshop solve - --tv 45 --algorithm exact --budget 1s
# exact, uniform, n = 100, cells = 15, tv = 45, instance 103: timeout, makespan 6692, lower bound 6557
agvshop gen --n 100 --cells 15 --seed 1 --replicate 103 --family uniform | agvshop solve - --tv 45 --algorithm exact --budget 1s
# exact, uniform, n = 100, cells = 15, tv = 45, instance 104: timeout, makespan 6602, lower bound 6467
agvshop gen --n 100 --cells 15 --seed 1 --replicate 104 --family uniform | agvshop solve - --tv 45 --algorithm exact --budget 1s
# exact, uniform, n = 100, cells = 15, tv = 45, instance 105: timeout, makespan 6692, lower bound 6647
agvshop gen --n 100 --cells 15 --seed 1 --replicate 105 --family uniform | agvshop solve - --tv 45 --algorithm exact --budget 1s
# exact, uniform, n = 100, cells = 7, tv = 60, instance 103: timeout, makespan 6768, lower bound 6708
agvshop gen --n 100 --cells 7 --seed 1 --replicate 103 --family uniform | agvshop solve - --tv 60 --algorithm exact --budget 1s
# exact, uniform, n = 20, cells = 10, tv = 60, instance 105: timeout, makespan 2275, lower bound 2215
agvshop gen --n 20 --cells 10 --seed 1 --replicate 105 --family uniform | agvshop solve - --tv 60 --algorithm exact --budget 1s
# exact, uniform, n = 100, cells = 10, tv = 60, instance 101: timeout, makespan 7135, lower bound 7075
agvshop gen --n 100 --cells 10 --seed 1 --replicate 101 --family uniform | agvshop solve - --tv 60 --algorithm exact --budget 1s
# exact, uniform, n = 100, cells = 10, tv = 60, instance 102: timeout, makespan 7195, lower bound 7135
agvshop gen --n 100 --cells 10 --seed 1 --replicate 102 --family uniform | agvshop solve - --tv 60 --algorithm exact --budget 1s
# exact, uniform, n = 100, cells = 10, tv = 60, instance 103: timeout, makespan 7195, lower bound 7015
agvshop gen --n 100 --cells 10 --seed 1 --replicate 103 --family uniform | agvshop solve - --tv 60 --algorithm exact --budget 1s
# exact, uniform, n = 100, cells = 10, tv = 60, instance 104: timeout, makespan 7135, lower bound 7015
agvshop gen --n 100 --cells 10 --seed 1 --replicate 104 --family uniform | agvshop solve - --tv 60 --algorithm exact --budget 1s
# exact, uniform, n = 100, cells = 10, tv = 60, instance 105: timeout, makespan 7195, lower bound 7075
agvshop gen --n 100 --cells 10 --seed 1 --replicate 105 --family uniform | agvshop solve - --tv 60 --algorithm exact --budget 1s
# exact, uniform, n = 20, cells = 15, tv = 60, instance 103: timeout, makespan 2808, lower bound 2748
agvshop gen --n 20 --cells 15 --seed 1 --replicate 103 --family uniform | agvshop solve - --tv 60 --algorithm exact --budget 1s
# exact, uniform, n = 100, cells = 15, tv = 60, instance 101: timeout, makespan 7728, lower bound 7488
agvshop gen --n 100 --cells 15 --seed 1 --replicate 101 --family uniform | agvshop solve - --tv 60 --algorithm exact --budget 1s
# exact, uniform, n = 100, cells = 15, tv = 60, instance 102: timeout, makespan 7788, lower bound 7668
agvshop gen --n 100 --cells 15 --seed 1 --replicate 102 --family uniform | agvshop solve - --tv 60 --algorithm exact --budget 1s
# exact, uniform, n = 100, cells = 15, tv = 60, instance 103: timeout, makespan 7728, lower bound 7488
agvshop gen --n 100 --cells 15 --seed 1 --replicate 103 --family uniform | agvshop solve - --tv 60 --algorithm exact --budget 1s
# exact, uniform, n = 100, cells = 15, tv = 60, instance 104: timeout, makespan 7728, lower bound 7488
agvshop gen --n 100 --cells 15 --seed 1 --replicate 104 --family uniform | agvshop solve - --tv 60 --algorithm exact --budget 1s
# exact, uniform, n = 100, cells = 15, tv = 60, instance 105: timeout, makespan 7728, lower bound 7488
agvshop gen --n 100 --cells 15 --seed 1 --replicate 105 --family uniform | agvshop solve - --tv 60 --algorithm exact --budget 1s
# exact, uniform, n = 100, cells = 7, tv = 90, instance 101: timeout, makespan 9980, lower bound 9890
agvshop gen --n 100 --cells 7 --seed 1 --replicate 101 --family uniform | agvshop solve - --tv 90 --algorithm exact --budget 1s
# exact, uniform, n = 100, cells = 7, tv = 90, instance 103: timeout, makespan 9890, lower bound 9800
agvshop gen --n 100 --cells 7 --seed 1 --replicate 103 --family uniform | agvshop solve - --tv 90 --algorithm exact --budget 1s
# exact, uniform, n = 100, cells = 7, tv = 90, instance 105: timeout, makespan 9890, lower bound 9800
agvshop gen --n 100 --cells 7 --seed 1 --replicate 105 --family uniform | agvshop solve - --tv 90 --algorithm exact --budget 1s
# exact, uniform, n = 100, cells = 10, tv = 90, instance 101: timeout, makespan 10247, lower bound 10157
agvshop gen --n 100 --cells 10 --seed 1 --replicate 101 --family uniform | agvshop solve - --tv 90 --algorithm exact --budget 1s
# exact, uniform, n = 100, cells = 10, tv = 90, instance 102: timeout, makespan 10337, lower bound 10247
agvshop gen --n 100 --cells 10 --seed 1 --replicate 102 --family uniform | agvshop solve - --tv 90 --algorithm exact --budget 1s
# exact, uniform, n = 100, cells = 10, tv = 90, instance 103: timeout, makespan 10247, lower bound 10157
agvshop gen --n 100 --cells 10 --seed 1 --replicate 103 --family uniform | agvshop solve - --tv 90 --algorithm exact --budget 1s
# exact, uniform, n = 100, cells = 10, tv = 90, instance 104: timeout, makespan 10337, lower bound 10247
agvshop gen --n 100 --cells 10 --seed 1 --replicate 104 --family uniform | agvshop solve - --tv 90 --algorithm exact --budget 1s
# exact, uniform, n = 100, cells = 15, tv = 90, instance 101: timeout, makespan 10790, lower bound 10610
agvshop gen --n 100 --cells 15 --seed 1 --replicate 101 --family uniform | agvshop solve - --tv 90 --algorithm exact --budget 1s
# exact, uniform, n = 100, cells = 15, tv = 90, instance 103: timeout, makespan 10880, lower bound 10700
agvshop gen --n 100 --cells 15 --seed 1 --replicate 103 --family uniform | agvshop solve - --tv 90 --algorithm exact --budget 1s
# exact, uniform, n = 100, cells = 15, tv = 90, instance 104: timeout, makespan 10880, lower bound 10790
agvshop gen --n 100 --cells 15 --seed 1 --replicate 104 --family uniform | agvshop solve - --tv 90 --algorithm exact --budget 1s
# exact, uniform, n = 100, cells = 15, tv = 90, instance 105: timeout, makespan 10970, lower bound 10790
agvshop gen --n 100 --cells 15 --seed 1 --replicate 105 --family uniform | agvshop solve - --tv 90 --algorithm exact --budget 1s
# exact, uniform, n = 20, cells = 20, tv = 0, instance 301: timeout, makespan 2268, lower bound 2202
agvshop gen --n 20 --cells 20 --seed 1 --replicate 301 --family uniform | agvshop solve - --tv 0 --algorithm exact --budget 1s
# exact, uniform, n = 20, cells = 20, tv = 0, instance 302: timeout, makespan 2217, lower bound 2122
agvshop gen --n 20 --cells 20 --seed 1 --replicate 302 --family uniform | agvshop solve - --tv 0 --algorithm exact --budget 1s
# exact, uniform, n = 20, cells = 20, tv = 0, instance 303: timeout, makespan 2305, lower bound 2273
agvshop gen --n 20 --cells 20 --seed 1 --replicate 303 --family uniform | agvshop solve - --tv 0 --algorithm exact --budget 1s
# exact, uniform, n = 20, cells = 20, tv = 0, instance 304: timeout, makespan 2296, lower bound 2223
agvshop gen --n 20 --cells 20 --seed 1 --replicate 304 --family uniform | agvshop solve - --tv 0 --algorithm exact --budget 1s
# exact, uniform, n = 100, cells = 20, tv = 0, instance 301: timeout, makespan 6176, lower bound 6112
agvshop gen --n 100 --cells 20 --seed 1 --replicate 301 --family uniform | agvshop solve - --tv 0 --algorithm exact --budget 1s
# exact, uniform, n = 100, cells = 20, tv = 0, instance 302: timeout, makespan 6179, lower bound 6108
agvshop gen --n 100 --cells 20 --seed 1 --replicate 302 --family uniform | agvshop solve - --tv 0 --algorithm exact --budget 1s
# exact, uniform, n = 100, cells = 20, tv = 0, instance 303: timeout, makespan 6386, lower bound 6365
agvshop gen --n 100 --cells 20 --seed 1 --replicate 303 --family uniform | agvshop solve - --tv 0 --algorithm exact --budget 1s
# exact, uniform, n = 100, cells = 20, tv = 0, instance 304: timeout, makespan 6314, lower bound 6244
agvshop gen --n 100 --cells 20 --seed 1 --replicate 304 --family uniform | agvshop solve - --tv 0 --algorithm exact --budget 1s
# exact, uniform, n = 20, cells = 60, tv = 0, instance 301: timeout, makespan 4722, lower bound 4426
agvshop gen --n 20 --cells 60 --seed 1 --replicate 301 --family uniform | agvshop solve - --tv 0 --algorithm exact --budget 1s
# exact, uniform, n = 20, cells = 60, tv = 0, instance 302: timeout, makespan 4618, lower bound 4306
agvshop gen --n 20 --cells 60 --seed 1 --replicate 302 --family uniform | agvshop solve - --tv 0 --algorithm exact --budget 1s
# exact, uniform, n = 20, cells = 60, tv = 0, instance 303: timeout, makespan 4788, lower bound 4430
agvshop gen --n 20 --cells 60 --seed 1 --replicate 303 --family uniform | agvshop solve - --tv 0 --algorithm exact --budget 1s
# exact, uniform, n = 20, cells = 60, tv = 0, instance 304: timeout, makespan 4984, lower bound 4502
agvshop gen --n 20 --cells 60 --seed 1 --replicate 304 --family uniform | agvshop solve - --tv 0 --algorithm exact --budget 1s
# exact, uniform, n = 100, cells = 60, tv = 0, instance 301: timeout, makespan 9436, lower bound 8197
agvshop gen --n 100 --cells 60 --seed 1 --replicate 301 --family uniform | agvshop solve - --tv 0 --algorithm exact --budget 1s
# exact, uniform, n = 100, cells = 60, tv = 0, instance 302: timeout, makespan 9517, lower bound 8361
agvshop gen --n 100 --cells 60 --seed 1 --replicate 302 --family uniform | agvshop solve - --tv 0 --algorithm exact --budget 1s
# exact, uniform, n = 100, cells = 60, tv = 0, instance 303: timeout, makespan 9530, lower bound 8457
agvshop gen --n 100 --cells 60 --seed 1 --replicate 303 --family uniform | agvshop solve - --tv 0 --algorithm exact --budget 1s
# exact, uniform, n = 100, cells = 60, tv = 0, instance 304: timeout, makespan 9528, lower bound 8291
agvshop gen --n 100 --cells 60 --seed 1 --replicate 304 --family uniform | agvshop solve - --tv 0 --algorithm exact --budget 1s
# exact, uniform, n = 1000, cells = 60, tv = 0, instance 301: timeout, makespan 56670, lower bound 54147
agvshop gen --n 1000 --cells 60 --seed 1 --replicate 301 --family uniform | agvshop solve - --tv 0 --algorithm exact --budget 1s
# exact, uniform, n = 1000, cells = 60, tv = 0, instance 302: timeout, makespan 56787, lower bound 54597
agvshop gen --n 1000 --cells 60 --seed 1 --replicate 302 --family uniform | agvshop solve - --tv 0 --algorithm exact --budget 1s
# exact, uniform, n = 1000, cells = 60, tv = 0, instance 303: timeout, makespan 56523, lower bound 54908
agvshop gen --n 1000 --cells 60 --seed 1 --replicate 303 --family uniform | agvshop solve - --tv 0 --algorithm exact --budget 1s
# exact, uniform, n = 1000, cells = 60, tv = 0, instance 304: timeout, makespan 57059, lower bound 53971
agvshop gen --n 1000 --cells 60 --seed 1 --replicate 304 --family uniform | agvshop solve - --tv 0 --algorithm exact --budget 1s
# exact, correlated, n = 100, cells = 5, tv = 0, instance 301: timeout, makespan 5478, lower bound 5475
agvshop gen --n 100 --cells 5 --seed 1 --replicate 301 --family correlated | agvshop solve - --tv 0 --algorithm exact --budget 1s
# exact, correlated, n = 100, cells = 5, tv = 0, instance 302: timeout, makespan 5230, lower bound 5228
agvshop gen --n 100 --cells 5 --seed 1 --replicate 302 --family correlated | agvshop solve - --tv 0 --algorithm exact --budget 1s
# exact, correlated, n = 100, cells = 5, tv = 0, instance 304: timeout, makespan 5666, lower bound 5661
agvshop gen --n 100 --cells 5 --seed 1 --replicate 304 --family correlated | agvshop solve - --tv 0 --algorithm exact --budget 1s
# exact, correlated, n = 100, cells = 20, tv = 0, instance 301: timeout, makespan 6770, lower bound 6700
agvshop gen --n 100 --cells 20 --seed 1 --replicate 301 --family correlated | agvshop solve - --tv 0 --algorithm exact --budget 1s
# exact, correlated, n = 100, cells = 20, tv = 0, instance 302: timeout, makespan 6501, lower bound 6465
agvshop gen --n 100 --cells 20 --seed 1 --replicate 302 --family correlated | agvshop solve - --tv 0 --algorithm exact --budget 1s
# exact, correlated, n = 100, cells = 20, tv = 0, instance 303: timeout, makespan 6501, lower bound 6412
agvshop gen --n 100 --cells 20 --seed 1 --replicate 303 --family correlated | agvshop solve - --tv 0 --algorithm exact --budget 1s
# exact, correlated, n = 100, cells = 20, tv = 0, instance 304: timeout, makespan 6871, lower bound 6820
agvshop gen --n 100 --cells 20 --seed 1 --replicate 304 --family correlated | agvshop solve - --tv 0 --algorithm exact --budget 1s
# exact, correlated, n = 1000, cells = 20, tv = 0, instance 301: timeout, makespan 51059, lower bound 50777
agvshop gen --n 1000 --cells 20 --seed 1 --replicate 301 --family correlated | agvshop solve - --tv 0 --algorithm exact --budget 1s
# exact, correlated, n = 1000, cells = 20, tv = 0, instance 302: timeout, makespan 51053, lower bound 50847
agvshop gen --n 1000 --cells 20 --seed 1 --replicate 302 --family correlated | agvshop solve - --tv 0 --algorithm exact --budget 1s
# exact, correlated, n = 1000, cells = 20, tv = 0, instance 303: timeout, makespan 50970, lower bound 50831
agvshop gen --n 1000 --cells 20 --seed 1 --replicate 303 --family correlated | agvshop solve - --tv 0 --algorithm exact --budget 1s
# exact, correlated, n = 1000, cells = 20, tv = 0, instance 304: timeout, makespan 50720, lower bound 50284
agvshop gen --n 1000 --cells 20 --seed 1 --replicate 304 --family correlated | agvshop solve - --tv 0 --algorithm exact --budget 1s
# exact, correlated, n = 20, cells = 60, tv = 0, instance 302: timeout, makespan 6002, lower bound 5997
agvshop gen --n 20 --cells 60 --seed 1 --replicate 302 --family correlated | agvshop solve - --tv 0 --algorithm exact --budget 1s
# exact, correlated, n = 20, cells = 60, tv = 0, instance 303: timeout, makespan 5816, lower bound 5806
agvshop gen --n 20 --cells 60 --seed 1 --replicate 303 --family correlated | agvshop solve - --tv 0 --algorithm exact --budget 1s
# exact, correlated, n = 100, cells = 60, tv = 0, instance 301: timeout, makespan 10338, lower bound 10234
agvshop gen --n 100 --cells 60 --seed 1 --replicate 301 --family correlated | agvshop solve - --tv 0 --algorithm exact --budget 1s
# exact, correlated, n = 100, cells = 60, tv = 0, instance 302: timeout, makespan 10120, lower bound 10041
agvshop gen --n 100 --cells 60 --seed 1 --replicate 302 --family correlated | agvshop solve - --tv 0 --algorithm exact --budget 1s
# exact, correlated, n = 100, cells = 60, tv = 0, instance 303: timeout, makespan 10037, lower bound 9951
agvshop gen --n 100 --cells 60 --seed 1 --replicate 303 --family correlated | agvshop solve - --tv 0 --algorithm exact --budget 1s
# exact, correlated, n = 100, cells = 60, tv = 0, instance 304: timeout, makespan 10517, lower bound 10447
agvshop gen --n 100 --cells 60 --seed 1 --replicate 304 --family correlated | agvshop solve - --tv 0 --algorithm exact --budget 1s
# exact, correlated, n = 1000, cells = 60, tv = 0, instance 301: timeout, makespan 54832, lower bound 52447
agvshop gen --n 1000 --cells 60 --seed 1 --replicate 301 --family correlated | agvshop solve - --tv 0 --algorithm exact --budget 1s
# exact, correlated, n = 1000, cells = 60, tv = 0, instance 302: timeout, makespan 54958, lower bound 52400
agvshop gen --n 1000 --cells 60 --seed 1 --replicate 302 --family correlated | agvshop solve - --tv 0 --algorithm exact --budget 1s
# exact, correlated, n = 1000, cells = 60, tv = 0, instance 303: timeout, makespan 54712, lower bound 52287
agvshop gen --n 1000 --cells 60 --seed 1 --replicate 303 --family correlated | agvshop solve - --tv 0 --algorithm exact --budget 1s
# exact, correlated, n = 1000, cells = 60, tv = 0, instance 304: timeout, makespan 54468, lower bound 52013
agvshop gen --n 1000 --cells 60 --seed 1 --replicate 304 --family correlated | agvshop solve - --tv 0 --algorithm exact --budget 1s
# exact, uniform, n = 20, cells = 20, tv = 15, instance 301: timeout, makespan 2430, lower bound 2370
agvshop gen --n 20 --cells 20 --seed 1 --replicate 301 --family uniform | agvshop solve - --tv 15 --algorithm exact --budget 1s
# exact, uniform, n = 20, cells = 20, tv = 15, instance 302: timeout, makespan 2370, lower bound 2265
agvshop gen --n 20 --cells 20 --seed 1 --replicate 302 --family uniform | agvshop solve - --tv 15 --algorithm exact --budget 1s
# exact, uniform, n = 20, cells = 20, tv = 15, instance 304: timeout, makespan 2445, lower bound 2370
agvshop gen --n 20 --cells 20 --seed 1 --replicate 304 --family uniform | agvshop solve - --tv 15 --algorithm exact --budget 1s
# exact, uniform, n = 100, cells = 20, tv = 15, instance 301: timeout, makespan 6315, lower bound 6255
agvshop gen --n 100 --cells 20 --seed 1 --replicate 301 --family uniform | agvshop solve - --tv 15 --algorithm exact --budget 1s
# exact, uniform, n = 100, cells = 20, tv = 15, instance 302: timeout, makespan 6390, lower bound 6270
agvshop gen --n 100 --cells 20 --seed 1 --replicate 302 --family uniform | agvshop solve - --tv 15 --algorithm exact --budget 1s
# exact, uniform, n = 100, cells = 20, tv = 15, instance 303: timeout, makespan 6495, lower bound 6480
agvshop gen --n 100 --cells 20 --seed 1 --replicate 303 --family uniform | agvshop solve - --tv 15 --algorithm exact --budget 1s
# exact, uniform, n = 100, cells = 20, tv = 15, instance 304: timeout, makespan 6465, lower bound 6405
agvshop gen --n 100 --cells 20 --seed 1 --replicate 304 --family uniform | agvshop solve - --tv 15 --algorithm exact --budget 1s
# exact, uniform, n = 20, cells = 60, tv = 15, instance 301: timeout, makespan 5175, lower bound 4860
agvshop gen --n 20 --cells 60 --seed 1 --replicate 301 --family uniform | agvshop solve - --tv 15 --algorithm exact --budget 1s
# exact, uniform, n = 20, cells = 60, tv = 15, instance 302: timeout, makespan 5055, lower bound 4710
agvshop gen --n 20 --cells 60 --seed 1 --replicate 302 --family uniform | agvshop solve - --tv 15 --algorithm exact --budget 1s
# exact, uniform, n = 20, cells = 60, tv = 15, instance 303: timeout, makespan 5220, lower bound 4860
agvshop gen --n 20 --cells 60 --seed 1 --replicate 303 --family uniform | agvshop solve - --tv 15 --algorithm exact --budget 1s
# exact, uniform, n = 20, cells = 60, tv = 15, instance 304: timeout, makespan 5445, lower bound 4950
agvshop gen --n 20 --cells 60 --seed 1 --replicate 304 --family uniform | agvshop solve - --tv 15 --algorithm exact --budget 1s
# exact, uniform, n = 100, cells = 60, tv = 15, instance 301: timeout, makespan 9930, lower bound 8625
agvshop gen --n 100 --cells 60 --seed 1 --replicate 301 --family uniform | agvshop solve - --tv 15 --algorithm exact --budget 1s
# exact, uniform, n = 100, cells = 60, tv = 15, instance 302: timeout, makespan 10050, lower bound 8775
agvshop gen --n 100 --cells 60 --seed 1 --replicate 302 --family uniform | agvshop solve - --tv 15 --algorithm exact --budget 1s
# exact, uniform, n = 100, cells = 60, tv = 15, instance 303: timeout, makespan 10035, lower bound 8880
agvshop gen --n 100 --cells 60 --seed 1 --replicate 303 --family uniform | agvshop solve - --tv 15 --algorithm exact --budget 1s
# exact, uniform, n = 100, cells = 60, tv = 15, instance 304: timeout, makespan 10020, lower bound 8700
agvshop gen --n 100 --cells 60 --seed 1 --replicate 304 --family uniform | agvshop solve - --tv 15 --algorithm exact --budget 1s
# exact, uniform, n = 1000, cells = 60, tv = 15, instance 301: timeout, makespan 58290, lower bound 54570
agvshop gen --n 1000 --cells 60 --seed 1 --replicate 301 --family uniform | agvshop solve - --tv 15 --algorithm exact --budget 1s
# exact, uniform, n = 1000, cells = 60, tv = 15, instance 302: timeout, makespan 57825, lower bound 55065
agvshop gen --n 1000 --cells 60 --seed 1 --replicate 302 --family uniform | agvshop solve - --tv 15 --algorithm exact --budget 1s
# exact, uniform, n = 1000, cells = 60, tv = 15, instance 303: timeout, makespan 58110, lower bound 55350
agvshop gen --n 1000 --cells 60 --seed 1 --replicate 303 --family uniform | agvshop solve - --tv 15 --algorithm exact --budget 1s
# exact, uniform, n = 1000, cells = 60, tv = 15, instance 304: timeout, makespan 57960, lower bound 54390
agvshop gen --n 1000 --cells 60 --seed 1 --replicate 304 --family uniform | agvshop solve - --tv 15 --algorithm exact --budget 1s
# exact, correlated, n = 100, cells = 5, tv = 15, instance 302: timeout, makespan 5322, lower bound 5292
agvshop gen --n 100 --cells 5 --seed 1 --replicate 302 --family correlated | agvshop solve - --tv 15 --algorithm exact --budget 1s
# exact, correlated, n = 100, cells = 5, tv = 15, instance 304: timeout, makespan 5727, lower bound 5697
agvshop gen --n 100 --cells 5 --seed 1 --replicate 304 --family correlated | agvshop solve - --tv 15 --algorithm exact --budget 1s
# exact, correlated, n = 20, cells = 20, tv = 15, instance 303: timeout, makespan 2685, lower bound 2670
agvshop gen --n 20 --cells 20 --seed 1 --replicate 303 --family correlated | agvshop solve - --tv 15 --algorithm exact --budget 1s
# exact, correlated, n = 100, cells = 20, tv = 15, instance 301: timeout, makespan 6975, lower bound 6855
agvshop gen --n 100 --cells 20 --seed 1 --replicate 301 --family correlated | agvshop solve - --tv 15 --algorithm exact --budget 1s
# exact, correlated, n = 100, cells = 20, tv = 15, instance 302: timeout, makespan 6705, lower bound 6630
agvshop gen --n 100 --cells 20 --seed 1 --replicate 302 --family correlated | agvshop solve - --tv 15 --algorithm exact --budget 1s
# exact, correlated, n = 100, cells = 20, tv = 15, instance 303: timeout, makespan 6690, lower bound 6555
agvshop gen --n 100 --cells 20 --seed 1 --replicate 303 --family correlated | agvshop solve - --tv 15 --algorithm exact --budget 1s
# exact, correlated, n = 100, cells = 20, tv = 15, instance 304: timeout, makespan 7095, lower bound 6960
agvshop gen --n 100 --cells 20 --seed 1 --replicate 304 --family correlated | agvshop solve - --tv 15 --algorithm exact --budget 1s
# exact, correlated, n = 1000, cells = 20, tv = 15, instance 301: timeout, makespan 51915, lower bound 50940
agvshop gen --n 1000 --cells 20 --seed 1 --replicate 301 --family correlated | agvshop solve - --tv 15 --algorithm exact --budget 1s
# exact, correlated, n = 1000, cells = 20, tv = 15, instance 302: timeout, makespan 51915, lower bound 51015
agvshop gen --n 1000 --cells 20 --seed 1 --replicate 302 --family correlated | agvshop solve - --tv 15 --algorithm exact --budget 1s
# exact, correlated, n = 1000, cells = 20, tv = 15, instance 303: timeout, makespan 51825, lower bound 51000
agvshop gen --n 1000 --cells 20 --seed 1 --replicate 303 --family correlated | agvshop solve - --tv 15 --algorithm exact --budget 1s
# exact, correlated, n = 1000, cells = 20, tv = 15, instance 304: timeout, makespan 51630, lower bound 50460
agvshop gen --n 1000 --cells 20 --seed 1 --replicate 304 --family correlated | agvshop solve - --tv 15 --algorithm exact --budget 1s
# exact, correlated, n = 20, cells = 60, tv = 15, instance 302: timeout, makespan 6495, lower bound 6480
agvshop gen --n 20 --cells 60 --seed 1 --replicate 302 --family correlated | agvshop solve - --tv 15 --algorithm exact --budget 1s
# exact, correlated, n = 100, cells = 60, tv = 15, instance 301: timeout, makespan 10860, lower bound 10740
agvshop gen --n 100 --cells 60 --seed 1 --replicate 301 --family correlated | agvshop solve - --tv 15 --algorithm exact --budget 1s
# exact, correlated, n = 100, cells = 60, tv = 15, instance 302: timeout, makespan 10635, lower bound 10500
agvshop gen --n 100 --cells 60 --seed 1 --replicate 302 --family correlated | agvshop solve - --tv 15 --algorithm exact --budget 1s
# exact, correlated, n = 100, cells = 60, tv = 15, instance 303: timeout, makespan 10545, lower bound 10410
agvshop gen --n 100 --cells 60 --seed 1 --replicate 303 --family correlated | agvshop solve - --tv 15 --algorithm exact --budget 1s
# exact, correlated, n = 100, cells = 60, tv = 15, instance 304: timeout, makespan 11055, lower bound 10890
agvshop gen --n 100 --cells 60 --seed 1 --replicate 304 --family correlated | agvshop solve - --tv 15 --algorithm exact --budget 1s
# exact, correlated, n = 1000, cells = 60, tv = 15, instance 301: timeout, makespan 56280, lower bound 52890
agvshop gen --n 1000 --cells 60 --seed 1 --replicate 301 --family correlated | agvshop solve - --tv 15 --algorithm exact --budget 1s
# exact, correlated, n = 1000, cells = 60, tv = 15, instance 302: timeout, makespan 56280, lower bound 52860
agvshop gen --n 1000 --cells 60 --seed 1 --replicate 302 --family correlated | agvshop solve - --tv 15 --algorithm exact --budget 1s
# exact, correlated, n = 1000, cells = 60, tv = 15, instance 303: timeout, makespan 56175, lower bound 52785
agvshop gen --n 1000 --cells 60 --seed 1 --replicate 303 --family correlated | agvshop solve - --tv 15 --algorithm exact --budget 1s
# exact, correlated, n = 1000, cells = 60, tv = 15, instance 304: timeout, makespan 55905, lower bound 52470
agvshop gen --n 1000 --cells 60 --seed 1 --replicate 304 --family correlated | agvshop solve - --tv 15 --algorithm exact --budget 1s
# exact, uniform, n = 20, cells = 20, tv = 60, instance 302: timeout, makespan 3162, lower bound 3102
agvshop gen --n 20 --cells 20 --seed 1 --replicate 302 --family uniform | agvshop solve - --tv 60 --algorithm exact --budget 1s
# exact, uniform, n = 20, cells = 20, tv = 60, instance 303: timeout, makespan 3282, lower bound 3222
agvshop gen --n 20 --cells 20 --seed 1 --replicate 303 --family uniform | agvshop solve - --tv 60 --algorithm exact --budget 1s
# exact, uniform, n = 20, cells = 20, tv = 60, instance 304: timeout, makespan 3222, lower bound 3162
agvshop gen --n 20 --cells 20 --seed 1 --replicate 304 --family uniform | agvshop solve - --tv 60 --algorithm exact --budget 1s
# exact, uniform, n = 100, cells = 20, tv = 60, instance 301: timeout, makespan 8202, lower bound 7902
agvshop gen --n 100 --cells 20 --seed 1 --replicate 301 --family uniform | agvshop solve - --tv 60 --algorithm exact --budget 1s
# exact, uniform, n = 100, cells = 20, tv = 60, instance 302: timeout, makespan 8262, lower bound 7962
agvshop gen --n 100 --cells 20 --seed 1 --replicate 302 --family uniform | agvshop solve - --tv 60 --algorithm exact --budget 1s
# exact, uniform, n = 100, cells = 20, tv = 60, instance 303: timeout, makespan 8322, lower bound 8082
agvshop gen --n 100 --cells 20 --seed 1 --replicate 303 --family uniform | agvshop solve - --tv 60 --algorithm exact --budget 1s
# exact, uniform, n = 100, cells = 20, tv = 60, instance 304: timeout, makespan 8382, lower bound 7962
agvshop gen --n 100 --cells 20 --seed 1 --replicate 304 --family uniform | agvshop solve - --tv 60 --algorithm exact --budget 1s
# exact, uniform, n = 1000, cells = 20, tv = 60, instance 301: timeout, makespan 62982, lower bound 62022
agvshop gen --n 1000 --cells 20 --seed 1 --replicate 301 --family uniform | agvshop solve - --tv 60 --algorithm exact --budget 1s
# exact, uniform, n = 1000, cells = 20, tv = 60, instance 302: timeout, makespan 63282, lower bound 62082
agvshop gen --n 1000 --cells 20 --seed 1 --replicate 302 --family uniform | agvshop solve - --tv 60 --algorithm exact --budget 1s
# exact, uniform, n = 1000, cells = 20, tv = 60, instance 303: timeout, makespan 62802, lower bound 62082
agvshop gen --n 1000 --cells 20 --seed 1 --replicate 303 --family uniform | agvshop solve - --tv 60 --algorithm exact --budget 1s
# exact, uniform, n = 1000, cells = 20, tv = 60, instance 304: timeout, makespan 62982, lower bound 62082
agvshop gen --n 1000 --cells 20 --seed 1 --replicate 304 --family uniform | agvshop solve - --tv 60 --algorithm exact --budget 1s
# exact, uniform, n = 20, cells = 60, tv = 60, instance 301: timeout, makespan 7020, lower bound 6840
agvshop gen --n 20 --cells 60 --seed 1 --replicate 301 --family uniform | agvshop solve - --tv 60 --algorithm exact --budget 1s
# exact, uniform, n = 20, cells = 60, tv = 60, instance 302: timeout, makespan 6840, lower bound 6600
agvshop gen --n 20 --cells 60 --seed 1 --replicate 302 --family uniform | agvshop solve - --tv 60 --algorithm exact --budget 1s
# exact, uniform, n = 20, cells = 60, tv = 60, instance 303: timeout, makespan 7020, lower bound 6780
agvshop gen --n 20 --cells 60 --seed 1 --replicate 303 --family uniform | agvshop solve - --tv 60 --algorithm exact --budget 1s
# exact, uniform, n = 20, cells = 60, tv = 60, instance 304: timeout, makespan 7200, lower bound 6840
agvshop gen --n 20 --cells 60 --seed 1 --replicate 304 --family uniform | agvshop solve - --tv 60 --algorithm exact --budget 1s
# exact, uniform, n = 100, cells = 60, tv = 60, instance 301: timeout, makespan 12720, lower bound 11640
agvshop gen --n 100 --cells 60 --seed 1 --replicate 301 --family uniform | agvshop solve - --tv 60 --algorithm exact --budget 1s
# exact, uniform, n = 100, cells = 60, tv = 60, instance 302: timeout, makespan 12840, lower bound 11520
agvshop gen --n 100 --cells 60 --seed 1 --replicate 302 --family uniform | agvshop solve - --tv 60 --algorithm exact --budget 1s
# exact, uniform, n = 100, cells = 60, tv = 60, instance 303: timeout, makespan 12900, lower bound 11760
agvshop gen --n 100 --cells 60 --seed 1 --replicate 303 --family uniform | agvshop solve - --tv 60 --algorithm exact --budget 1s
# exact, uniform, n = 100, cells = 60, tv = 60, instance 304: timeout, makespan 12900, lower bound 11640
agvshop gen --n 100 --cells 60 --seed 1 --replicate 304 --family uniform | agvshop solve - --tv 60 --algorithm exact --budget 1s
# exact, uniform, n = 1000, cells = 60, tv = 60, instance 301: timeout, makespan 68580, lower bound 65760
agvshop gen --n 1000 --cells 60 --seed 1 --replicate 301 --family uniform | agvshop solve - --tv 60 --algorithm exact --budget 1s
# exact, uniform, n = 1000, cells = 60, tv = 60, instance 302: timeout, makespan 69000, lower bound 65640
agvshop gen --n 1000 --cells 60 --seed 1 --replicate 302 --family uniform | agvshop solve - --tv 60 --algorithm exact --budget 1s
# exact, uniform, n = 1000, cells = 60, tv = 60, instance 303: timeout, makespan 69000, lower bound 65700
agvshop gen --n 1000 --cells 60 --seed 1 --replicate 303 --family uniform | agvshop solve - --tv 60 --algorithm exact --budget 1s
# exact, uniform, n = 1000, cells = 60, tv = 60, instance 304: timeout, makespan 68580, lower bound 65700
agvshop gen --n 1000 --cells 60 --seed 1 --replicate 304 --family uniform | agvshop solve - --tv 60 --algorithm exact --budget 1s
# exact, correlated, n = 1000, cells = 60, tv = 60, instance 301: timeout, makespan 68880, lower bound 67140
agvshop gen --n 1000 --cells 60 --seed 1 --replicate 301 --family correlated | agvshop solve - --tv 60 --algorithm exact --budget 1s
# exact, correlated, n = 1000, cells = 60, tv = 60, instance 302: timeout, makespan 69060, lower bound 67140
agvshop gen --n 1000 --cells 60 --seed 1 --replicate 302 --family correlated | agvshop solve - --tv 60 --algorithm exact --budget 1s
# exact, correlated, n = 1000, cells = 60, tv = 60, instance 303: timeout, makespan 68880, lower bound 67140
agvshop gen --n 1000 --cells 60 --seed 1 --replicate 303 --family correlated | agvshop solve - --tv 60 --algorithm exact --budget 1s
# exact, correlated, n = 1000, cells = 60, tv = 60, instance 304: timeout, makespan 68460, lower bound 67140
agvshop gen --n 1000 --cells 60 --seed 1 --replicate 304 --family correlated | agvshop solve - --tv 60 --algorithm exact --budget 1s
# exact, taillard, n = 20, cells = 20, tv = 0, instance 21: timeout, makespan 2297, lower bound 2197
agvshop gen --replicate 21 --family taillard | agvshop solve - --tv 0 --algorithm exact --budget 2s
# exact, taillard, n = 20, cells = 20, tv = 0, instance 22: timeout, makespan 2099, lower bound 2013
agvshop gen --replicate 22 --family taillard | agvshop solve - --tv 0 --algorithm exact --budget 2s
# exact, taillard, n = 20, cells = 20, tv = 0, instance 23: timeout, makespan 2326, lower bound 2210
agvshop gen --replicate 23 --family taillard | agvshop solve - --tv 0 --algorithm exact --budget 2s
# exact, taillard, n = 20, cells = 20, tv = 0, instance 24: timeout, makespan 2223, lower bound 2144
agvshop gen --replicate 24 --family taillard | agvshop solve - --tv 0 --algorithm exact --budget 2s
# exact, taillard, n = 20, cells = 20, tv = 0, instance 25: timeout, makespan 2294, lower bound 2217
agvshop gen --replicate 25 --family taillard | agvshop solve - --tv 0 --algorithm exact --budget 2s
# exact, taillard, n = 20, cells = 20, tv = 0, instance 26: timeout, makespan 2226, lower bound 2129
agvshop gen --replicate 26 --family taillard | agvshop solve - --tv 0 --algorithm exact --budget 2s
# exact, taillard, n = 20, cells = 20, tv = 0, instance 27: timeout, makespan 2273, lower bound 2186
agvshop gen --replicate 27 --family taillard | agvshop solve - --tv 0 --algorithm exact --budget 2s
# exact, taillard, n = 20, cells = 20, tv = 0, instance 28: timeout, makespan 2200, lower bound 2150
agvshop gen --replicate 28 --family taillard | agvshop solve - --tv 0 --algorithm exact --budget 2s
# exact, taillard, n = 20, cells = 20, tv = 0, instance 29: timeout, makespan 2237, lower bound 2177
agvshop gen --replicate 29 --family taillard | agvshop solve - --tv 0 --algorithm exact --budget 2s
# exact, taillard, n = 50, cells = 20, tv = 0, instance 51: timeout, makespan 3862, lower bound 3734
agvshop gen --replicate 51 --family taillard | agvshop solve - --tv 0 --algorithm exact --budget 5s
# exact, taillard, n = 50, cells = 20, tv = 0, instance 52: timeout, makespan 3712, lower bound 3630
agvshop gen --replicate 52 --family taillard | agvshop solve - --tv 0 --algorithm exact --budget 5s
# exact, taillard, n = 50, cells = 20, tv = 0, instance 53: timeout, makespan 3649, lower bound 3557
agvshop gen --replicate 53 --family taillard | agvshop solve - --tv 0 --algorithm exact --budget 5s
# exact, taillard, n = 50, cells = 20, tv = 0, instance 54: timeout, makespan 3724, lower bound 3566
agvshop gen --replicate 54 --family taillard | agvshop solve - --tv 0 --algorithm exact --budget 5s
# exact, taillard, n = 50, cells = 20, tv = 0, instance 55: timeout, makespan 3626, lower bound 3519
agvshop gen --replicate 55 --family taillard | agvshop solve - --tv 0 --algorithm exact --budget 5s
# exact, taillard, n = 50, cells = 20, tv = 0, instance 56: timeout, makespan 3684, lower bound 3634
agvshop gen --replicate 56 --family taillard | agvshop solve - --tv 0 --algorithm exact --budget 5s
# exact, taillard, n = 50, cells = 20, tv = 0, instance 57: timeout, makespan 3715, lower bound 3633
agvshop gen --replicate 57 --family taillard | agvshop solve - --tv 0 --algorithm exact --budget 5s
# exact, taillard, n = 50, cells = 20, tv = 0, instance 58: timeout, makespan 3701, lower bound 3573
agvshop gen --replicate 58 --family taillard | agvshop solve - --tv 0 --algorithm exact --budget 5s
# exact, taillard, n = 50, cells = 20, tv = 0, instance 59: timeout, makespan 3756, lower bound 3599
agvshop gen --replicate 59 --family taillard | agvshop solve - --tv 0 --algorithm exact --budget 5s
# exact, taillard, n = 50, cells = 20, tv = 0, instance 60: timeout, makespan 3762, lower bound 3668
agvshop gen --replicate 60 --family taillard | agvshop solve - --tv 0 --algorithm exact --budget 5s
# exact, taillard, n = 100, cells = 20, tv = 0, instance 81: timeout, makespan 6235, lower bound 6081
agvshop gen --replicate 81 --family taillard | agvshop solve - --tv 0 --algorithm exact --budget 10s
# exact, taillard, n = 100, cells = 20, tv = 0, instance 82: timeout, makespan 6184, lower bound 6183
agvshop gen --replicate 82 --family taillard | agvshop solve - --tv 0 --algorithm exact --budget 10s
# exact, taillard, n = 100, cells = 20, tv = 0, instance 83: timeout, makespan 6256, lower bound 6252
agvshop gen --replicate 83 --family taillard | agvshop solve - --tv 0 --algorithm exact --budget 10s
# exact, taillard, n = 100, cells = 20, tv = 0, instance 85: timeout, makespan 6303, lower bound 6255
agvshop gen --replicate 85 --family taillard | agvshop solve - --tv 0 --algorithm exact --budget 10s
# exact, taillard, n = 100, cells = 20, tv = 0, instance 86: timeout, makespan 6364, lower bound 6290
agvshop gen --replicate 86 --family taillard | agvshop solve - --tv 0 --algorithm exact --budget 10s
# exact, taillard, n = 100, cells = 20, tv = 0, instance 87: timeout, makespan 6255, lower bound 6165
agvshop gen --replicate 87 --family taillard | agvshop solve - --tv 0 --algorithm exact --budget 10s
# exact, taillard, n = 100, cells = 20, tv = 0, instance 88: timeout, makespan 6390, lower bound 6298
agvshop gen --replicate 88 --family taillard | agvshop solve - --tv 0 --algorithm exact --budget 10s
# exact, taillard, n = 100, cells = 20, tv = 0, instance 89: timeout, makespan 6257, lower bound 6189
agvshop gen --replicate 89 --family taillard | agvshop solve - --tv 0 --algorithm exact --budget 10s
# exact, taillard, n = 100, cells = 20, tv = 0, instance 90: timeout, makespan 6421, lower bound 6404
agvshop gen --replicate 90 --family taillard | agvshop solve - --tv 0 --algorithm exact --budget 10s
# exact, taillard, n = 200, cells = 20, tv = 0, instance 101: timeout, makespan 11161, lower bound 11151
agvshop gen --replicate 101 --family taillard | agvshop solve - --tv 0 --algorithm exact --budget 20s
# exact, taillard, n = 200, cells = 20, tv = 0, instance 102: timeout, makespan 11169, lower bound 11125
agvshop gen --replicate 102 --family taillard | agvshop solve - --tv 0 --algorithm exact --budget 20s
# exact, taillard, n = 200, cells = 20, tv = 0, instance 103: timeout, makespan 11288, lower bound 11281
agvshop gen --replicate 103 --family taillard | agvshop solve - --tv 0 --algorithm exact --budget 20s
# exact, taillard, n = 200, cells = 20, tv = 0, instance 104: timeout, makespan 11288, lower bound 11275
agvshop gen --replicate 104 --family taillard | agvshop solve - --tv 0 --algorithm exact --budget 20s
# exact, taillard, n = 200, cells = 20, tv = 0, instance 106: timeout, makespan 11182, lower bound 11176
agvshop gen --replicate 106 --family taillard | agvshop solve - --tv 0 --algorithm exact --budget 20s
# exact, taillard, n = 200, cells = 20, tv = 0, instance 107: timeout, makespan 11338, lower bound 11337
agvshop gen --replicate 107 --family taillard | agvshop solve - --tv 0 --algorithm exact --budget 20s
# exact, taillard, n = 200, cells = 20, tv = 0, instance 108: timeout, makespan 11314, lower bound 11301
agvshop gen --replicate 108 --family taillard | agvshop solve - --tv 0 --algorithm exact --budget 20s
# exact, taillard, n = 200, cells = 20, tv = 0, instance 109: timeout, makespan 11187, lower bound 11127
agvshop gen --replicate 109 --family taillard | agvshop solve - --tv 0 --algorithm exact --budget 20s
# exact, taillard, n = 200, cells = 20, tv = 0, instance 110: timeout, makespan 11287, lower bound 11284
agvshop gen --replicate 110 --family taillard | agvshop solve - --tv 0 --algorithm exact --budget 20s
# exact, taillard, n = 500, cells = 20, tv = 0, instance 112: timeout, makespan 26504, lower bound 26500
agvshop gen --replicate 112 --family taillard | agvshop solve - --tv 0 --algorithm exact --budget 50s
# exact, taillard, n = 500, cells = 20, tv = 0, instance 113: timeout, makespan 26389, lower bound 26370
agvshop gen --replicate 113 --family taillard | agvshop solve - --tv 0 --algorithm exact --budget 50s
# exact-5min, taillard, n = 20, cells = 20, tv = 0, instance 23: timeout, makespan 2326, lower bound 2258
agvshop gen --replicate 23 --family taillard | agvshop solve - --tv 0 --algorithm exact --budget 5m
