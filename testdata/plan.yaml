# yaml-language-server: $schema=../docs/schemas/plan.schema.json
#
# The families and their parameters are described in README.md, beside this file. A subtask stops at its first failing
# test, so small tests come first: they are quick, and a contestant can read them.
seed: 2016
tests:
  - name: sample
    subtasks: [1, 2, 3, 4]
    file: sample.in

  # The fewest sections, and the extreme speeds.
  - name: two-parts
    subtasks: [1, 2, 3, 4]
    input: |
      2
      1 15
      6 9
  - name: pair-slowest
    subtasks: [1, 2, 3, 4]
    input: |
      2
      1 1
      1 1
  - name: pair-fastest
    subtasks: [1, 2, 3, 4]
    input: |
      2
      1000000000 1000000000
      1000000000 1000000000
  - name: pair-rising
    subtasks: [1, 2, 3, 4]
    input: |
      2
      1 1000000000
      1 1000000000
  - name: pair-falling
    subtasks: [1, 2, 3, 4]
    input: |
      2
      1000000000 1
      1000000000 1
  - name: pair-up-and-down
    subtasks: [1, 2, 3, 4]
    input: |
      2
      1000000000 1
      1 1000000000
  - name: pair-one-metre
    subtasks: [1, 2, 3, 4]
    input: |
      2
      1 2
      1 2
  - name: pair-one-metre-at-top
    subtasks: [1, 2, 3, 4]
    input: |
      2
      999999999 1000000000
      999999999 1000000000
  - name: pair-level-inside
    subtasks: [1, 2, 3, 4]
    input: |
      2
      2 2
      1 3
  - name: pair-level-at-top
    subtasks: [1, 2, 3, 4]
    input: |
      2
      1 1000000000
      1000000000 1000000000
  - name: pair-lowest-limit-last
    subtasks: [1, 2, 3, 4]
    input: |
      2
      1 10
      5 2
  - name: pair-rising-from-one-limit
    subtasks: [1, 2, 3, 4]
    input: |
      2
      2 5
      2 9
  - name: pair-rising-to-one-exit
    subtasks: [1, 2, 3, 4]
    input: |
      2
      2 9
      5 9
  - name: pair-rising-crossed
    subtasks: [1, 2, 3, 4]
    input: |
      2
      4 12
      1 8
  - name: pair-rising-inside
    subtasks: [1, 2, 3, 4]
    input: |
      2
      4 5
      1 6
  - name: pair-falling-inside
    subtasks: [1, 2, 3, 4]
    input: |
      2
      1 9
      7 4
  - name: loop-above-the-ride
    subtasks: [1, 2, 3, 4]
    input: |
      3
      9 7
      7 9
      1 4
  - name: loop-below-the-ride
    subtasks: [1, 2, 3, 4]
    input: |
      3
      7 9
      4 2
      2 4
  - name: level-at-both-ends
    subtasks: [1, 2, 3, 4]
    input: |
      3
      5 5
      1 1
      1 5
  - name: tiny-3
    subtasks: [1, 2, 3, 4]
    family: random
    with: { n: 3, max: 30 }
    count: 3
  - name: tiny-4
    subtasks: [1, 2, 3, 4]
    family: loops
    with: { n: 4, loops: 2, max: 40 }
    count: 2
  - name: tiny-5
    subtasks: [1, 2, 3, 4]
    family: hops
    with: { n: 5, down: 3, up: 8, max: 20 }
    count: 3
  - name: tiny-6
    subtasks: [1, 2, 3, 4]
    family: loops
    with: { n: 6, loops: 3, max: 60, nudges: 2, by: 5 }
    count: 3
  - name: tiny-7
    subtasks: [1, 2, 3, 4]
    family: random
    with: { n: 7, max: 8 }
    count: 3

  # Two sections have 39 orders of speeds. The 7 that need track each have a test above, and these are the other 32.
  - name: n8-free-pairs-1
    subtasks: [1, 2, 3, 4]
    family: orders
    with: { n: 8, size: 2, cost: none, skip: 0, max: 99 }
  - name: n8-free-pairs-2
    subtasks: [1, 2, 3, 4]
    family: orders
    with: { n: 8, size: 2, cost: none, skip: 4, max: 99 }
  - name: n8-free-pairs-3
    subtasks: [1, 2, 3, 4]
    family: orders
    with: { n: 8, size: 2, cost: none, skip: 8, max: 99 }
  - name: n8-free-pairs-4
    subtasks: [1, 2, 3, 4]
    family: orders
    with: { n: 8, size: 2, cost: none, skip: 12, max: 99 }
  - name: n8-free-pairs-5
    subtasks: [1, 2, 3, 4]
    family: orders
    with: { n: 8, size: 2, cost: none, skip: 16, max: 99 }
  - name: n8-free-pairs-6
    subtasks: [1, 2, 3, 4]
    family: orders
    with: { n: 8, size: 2, cost: none, skip: 20, max: 99 }
  - name: n8-free-pairs-7
    subtasks: [1, 2, 3, 4]
    family: orders
    with: { n: 8, size: 2, cost: none, skip: 24, max: 99 }
  - name: n8-free-pairs-8
    subtasks: [1, 2, 3, 4]
    family: orders
    with: { n: 8, size: 2, cost: none, skip: 28, max: 99 }

  # n = 8, answer 0. Few orders achieve it, and a greedy choice rides past a detour.
  - name: n8-free
    subtasks: [1, 2, 3, 4]
    family: free
    with: { n: 8 }
    count: 3
  - name: n8-free-ties
    subtasks: [1, 2, 3, 4]
    family: free
    with: { n: 8, slack: 1, max: 8 }
    count: 3
  - name: n8-detours
    subtasks: [1, 2, 3, 4]
    family: detours
    with: { n: 8, loops: 2, max: 40 }
    count: 5
  - name: n8-detours-slack
    subtasks: [1, 2, 3, 4]
    family: detours
    with: { n: 8, loops: 4, slack: 3, max: 100 }
    count: 4
  - name: n8-hinged
    subtasks: [1, 2, 3, 4]
    family: hinged
    with: { n: 8 }
    count: 2
  - name: n8-hinged-slack
    subtasks: [1, 2, 3, 4]
    family: hinged
    with: { n: 8, slack: 1, max: 24 }
  - name: n8-level
    subtasks: [1, 2, 3, 4]
    family: hops
    with: { n: 8, max: 8 }
  - name: n8-falling
    subtasks: [1, 2, 3, 4]
    family: hops
    with: { n: 8, down: 1_000_000_000 }
  - name: n8-stairs
    subtasks: [1, 2, 3, 4]
    family: stairs
    with: { n: 8, rise: 1, order: descending }

  # n = 8, answer 0. The only free ride leaps past all other sections: on its first step, or on its last.
  - name: n8-leap-first
    subtasks: [1, 2, 3, 4]
    input: |
      8
      33 33
      36 36
      99 30
      31 31
      1 50
      34 34
      32 32
      35 35
  - name: n8-leap-last
    subtasks: [1, 2, 3, 4]
    input: |
      8
      66 66
      69 69
      50 99
      64 64
      67 67
      70 1
      65 65
      68 68

  # n = 8, answer 1.
  - name: n8-surplus-at-start
    subtasks: [1, 2, 3, 4]
    family: defect
    with: { n: 8, kind: surplus, at: start }
  - name: n8-surplus-at-middle
    subtasks: [1, 2, 3, 4]
    family: defect
    with: { n: 8, kind: surplus, at: middle }
  - name: n8-surplus-at-end
    subtasks: [1, 2, 3, 4]
    family: defect
    with: { n: 8, kind: surplus, at: end }
  - name: n8-level-at-start
    subtasks: [1, 2, 3, 4]
    family: defect
    with: { n: 8, kind: level, at: start }
  - name: n8-level-at-middle
    subtasks: [1, 2, 3, 4]
    family: defect
    with: { n: 8, kind: level, at: middle }
  - name: n8-level-at-end
    subtasks: [1, 2, 3, 4]
    family: defect
    with: { n: 8, kind: level, at: end }
  - name: n8-loop-at-start
    subtasks: [1, 2, 3, 4]
    family: defect
    with: { n: 8, kind: loop, at: start, max: 32 }
  - name: n8-loop-at-middle
    subtasks: [1, 2, 3, 4]
    family: defect
    with: { n: 8, kind: loop, at: middle, max: 32 }
  - name: n8-loop-at-end
    subtasks: [1, 2, 3, 4]
    family: defect
    with: { n: 8, kind: loop, at: end, max: 32 }
  - name: n8-level-twice
    subtasks: [1, 2, 3, 4]
    family: defect
    with: { n: 8, kind: level, at: middle, copies: 2, max: 32 }
  - name: n8-stray-pair
    subtasks: [1, 2, 3, 4]
    family: defect
    with: { n: 8, kind: pair, at: start, max: 32 }
  - name: n8-pair-twice
    subtasks: [1, 2, 3, 4]
    family: defect
    with: { n: 8, kind: pair, at: end, copies: 2, max: 32 }

  # n = 8, loops that meet at no cost in as many rounds as fit. In those that are apart, two halves never do.
  - name: n8-bracket-joined
    subtasks: [1, 2, 3, 4]
    family: bracket
    with: { n: 8, answer: 0 }
  - name: n8-bracket-joined-down
    subtasks: [1, 2, 3, 4]
    family: bracket
    with: { n: 8, answer: 0, facing: down, max: 30 }
  - name: n8-bracket-apart
    subtasks: [1, 2, 3, 4]
    family: bracket
    with: { n: 8, answer: 1 }
  - name: n8-bracket-apart-down
    subtasks: [1, 2, 3, 4]
    family: bracket
    with: { n: 8, answer: 1, facing: down, max: 30 }

  # n = 8, every gap balanced: only the joining costs, and local search gets stuck.
  - name: n8-interleaved
    subtasks: [1, 2, 4]
    family: loops
    with: { n: 8, loops: 4 }
    count: 6
  - name: n8-two-loops
    subtasks: [1, 2, 3, 4]
    family: loops
    with: { n: 8, loops: 2, max: 100 }
    count: 4
  - name: n8-entwined
    subtasks: [1, 2, 4]
    input: |
      8
      1 99
      10 12
      12 10
      11 13
      13 11
      30 32
      32 30
      31 31
  - name: n8-nested
    subtasks: [1, 2, 4]
    family: loops
    with: { n: 8, loops: 4, layout: nested, max: 1000 }
    count: 4
  - name: n8-apart
    subtasks: [1, 2, 4]
    family: loops
    with: { n: 8, loops: 3, layout: apart }
  - name: n8-level-inside
    subtasks: [1, 2, 4]
    family: loops
    with: { n: 8, loops: 7 }
    count: 2
  - name: n8-close-gaps
    subtasks: [1, 2, 4]
    family: loops
    with: { n: 8, loops: 5, jitter: 3 }
    count: 4
  - name: n8-ruler
    subtasks: [1, 2, 4]
    family: ruler
    with: { n: 8, max: 200 }
  - name: n8-split-ruler
    subtasks: [1, 2, 4]
    family: ruler
    with: { n: 8, max: 200, ties: split }
  - name: n8-wide-close
    subtasks: [1, 2, 4]
    family: islands
    with: { n: 8, islands: 2, width: 332_922_880, widest: 332_922_881 }
  - name: n8-wide-2-29
    subtasks: [1, 2, 4]
    family: islands
    with: { n: 8, islands: 1, width: 402_653_183, widest: 536_870_912 }
  - name: n8-split-ties
    subtasks: [1, 2, 3, 4]
    family: loops
    with: { n: 8, loops: 3, max: 100, ties: split }
    count: 2

  # n = 8, parts in a ring of equally wide gaps. Parts that each choose a gap of their own can close the ring.
  - name: n8-even-ring-1
    subtasks: [1, 2, 4]
    input: |
      8
      1 9
      2 3
      3 2
      4 8
      5 5
      6 7
      7 6
      8 4
  - name: n8-even-ring-2
    subtasks: [1, 2, 4]
    input: |
      8
      1 9
      2 6
      3 8
      4 2
      5 4
      6 5
      7 7
      8 3

  # n = 7 and 8, one part with equally wide gaps to several others, above and below it. Each of these gaps is needed,
  # so a set that tells gaps apart by their width and only one of their parts loses some.
  - name: n7-even-star
    subtasks: [1, 2, 4]
    input: |
      7
      1 60
      20 40
      40 20
      18 18
      22 22
      38 38
      42 42
  - name: n8-even-star
    subtasks: [1, 2, 4]
    input: |
      8
      1 40
      3 21
      21 3
      23 9
      9 23
      11 11
      25 25
      7 7

  # n = 8, surplus, slack and joining together.
  - name: n8-nudged
    subtasks: [1, 2, 4]
    family: loops
    with: { n: 8, loops: 4, max: 1000, nudges: 8, by: 20 }
    count: 7
  - name: n8-few-tracks
    subtasks: [1, 2, 4]
    family: costly
    with: { n: 8, answer: 8, tracks: 4, max: 1000 }
    count: 7
  - name: n8-hops
    subtasks: [1, 2, 4]
    family: hops
    with: { n: 8, down: 10, up: 20, max: 100 }
    count: 3
  - name: n8-ties
    subtasks: [1, 2, 3, 4]
    family: random
    with: { n: 8, max: 5 }
    count: 3
  - name: n8-ties-at-top
    subtasks: [1, 2, 3, 4]
    family: random
    with: { n: 8, min: 999_999_992 }
  - name: n8-repeated
    subtasks: [1, 2, 3, 4]
    family: repeated
    with: { n: 8, kinds: 3, max: 50 }
    count: 2
  - name: n8-distinct
    subtasks: [1, 2, 4]
    family: distinct
    with: { n: 8 }
    count: 3

  # n = 8, from a search for inputs on which moving stretches of a random ride seldom ends at the minimum.
  - name: n8-deceptive-1
    subtasks: [1, 2, 4]
    input: |
      8
      44 174
      114 198
      50 105
      5 176
      1 163
      81 18
      106 25
      188 99
  - name: n8-deceptive-2
    subtasks: [1, 2, 4]
    input: |
      8
      57 23
      65 82
      56 149
      128 189
      111 198
      121 68
      200 83
      83 126
  - name: n8-deceptive-3
    subtasks: [1, 2, 4]
    input: |
      8
      66 117
      135 139
      179 83
      32 13
      36 11
      1 43
      101 173
      54 119

  # n = 8, from a search for inputs on which the swaps that patch the cheapest assignment into one ride cost too much
  # when made in order of cost or of speed, up or down.
  - name: n8-swap-order-1
    subtasks: [1, 2, 4]
    input: |
      8
      57 62
      1 87
      94 81
      2 14
      84 82
      53 33
      52 70
      76 16
  - name: n8-swap-order-2
    subtasks: [1, 2, 4]
    input: |
      8
      29 6
      1 85
      59 63
      39 43
      21 80
      88 40
      71 75
      9 11

  # n = 8, answers that overflow 32 bits or a small infinity.
  - name: n8-answer-2-31
    subtasks: [1, 2, 3, 4]
    family: costly
    with: { n: 8, answer: 2_147_483_648, tracks: 4 }
  - name: n8-answer-2-32
    subtasks: [1, 2, 3, 4]
    family: costly
    with: { n: 8, answer: 4_294_967_296, tracks: 7 }
  - name: product-2-31
    subtasks: [1, 2, 3, 4]
    family: funnel
    with: { n: 5, step: 0, max: 536_870_913 }
  - name: n8-largest-surplus
    subtasks: [1, 2, 3, 4]
    family: funnel
    with: { n: 8, step: 1000 }
  - name: n8-largest-answer
    subtasks: [1, 2, 3, 4]
    family: funnel
    with: { n: 8, step: 0 }

  # Answers that are 0 modulo the usual primes.
  - name: n8-answer-1000000007
    subtasks: [1, 2, 3, 4]
    family: costly
    with: { n: 8, answer: 1000000007, tracks: 3 }
  - name: n8-answer-998244353
    subtasks: [1, 2, 3, 4]
    family: costly
    with: { n: 8, answer: 998244353, tracks: 3 }

  # Just above subtask 1.
  - name: n9-loops
    subtasks: [2, 4]
    family: loops
    with: { n: 9, loops: 4, max: 100 }
    count: 2
  - name: n10-detours
    subtasks: [2, 3, 4]
    family: detours
    with: { n: 10, loops: 4, max: 30 }
  - name: n11-random
    subtasks: [2, 4]
    family: random
    with: { n: 11 }
  - name: n12-nudged
    subtasks: [2, 4]
    family: loops
    with: { n: 12, loops: 5, max: 200, nudges: 6, by: 10 }
  - name: n13-hops
    subtasks: [2, 4]
    family: hops
    with: { n: 13, down: 10, up: 20, max: 100 }
  - name: n14-free
    subtasks: [2, 3, 4]
    family: free
    with: { n: 14, slack: 2, max: 40 }
  - name: n15-loops
    subtasks: [2, 4]
    family: loops
    with: { n: 15, loops: 6 }
    count: 2

  # The 49 orders of three sections that need both surplus and joins.
  - name: costly-triples-1
    subtasks: [2, 4]
    family: orders
    with: { n: 15, size: 3, cost: both, skip: 0, max: 999 }
  - name: costly-triples-2
    subtasks: [2, 4]
    family: orders
    with: { n: 15, size: 3, cost: both, skip: 5, max: 999 }
  - name: costly-triples-3
    subtasks: [2, 4]
    family: orders
    with: { n: 15, size: 3, cost: both, skip: 10, max: 999 }
  - name: costly-triples-4
    subtasks: [2, 4]
    family: orders
    with: { n: 15, size: 3, cost: both, skip: 15, max: 999 }
  - name: costly-triples-5
    subtasks: [2, 4]
    family: orders
    with: { n: 15, size: 3, cost: both, skip: 20, max: 999 }
  - name: costly-triples-6
    subtasks: [2, 4]
    family: orders
    with: { n: 15, size: 3, cost: both, skip: 25, max: 999 }
  - name: costly-triples-7
    subtasks: [2, 4]
    family: orders
    with: { n: 15, size: 3, cost: both, skip: 30, max: 999 }
  - name: costly-triples-8
    subtasks: [2, 4]
    family: orders
    with: { n: 15, size: 3, cost: both, skip: 35, max: 999 }
  - name: costly-triples-9
    subtasks: [2, 4]
    family: orders
    with: { n: 15, size: 3, cost: both, skip: 40, max: 999 }
  - name: costly-triples-10
    subtasks: [2, 4]
    family: orders
    with: { n: 12, size: 3, cost: both, skip: 45, max: 999 }

  # n = 16, answer 0. Few orders achieve it, and a greedy choice rides past a detour.
  - name: n16-free
    subtasks: [2, 3, 4]
    family: free
    with: { n: 16 }
    count: 3
  - name: n16-free-ties
    subtasks: [2, 3, 4]
    family: free
    with: { n: 16, slack: 1, max: 16 }
    count: 3
  - name: n16-detours
    subtasks: [2, 3, 4]
    family: detours
    with: { n: 16, loops: 4, max: 80 }
    count: 4
  - name: n16-detours-slack
    subtasks: [2, 3, 4]
    family: detours
    with: { n: 16, loops: 8, slack: 3, max: 100 }
    count: 4
  - name: n16-hinged
    subtasks: [2, 3, 4]
    family: hinged
    with: { n: 16 }
    count: 2
  - name: n16-hinged-slack
    subtasks: [2, 3, 4]
    family: hinged
    with: { n: 16, slack: 1, max: 48 }
  - name: n16-level
    subtasks: [2, 3, 4]
    family: hops
    with: { n: 16, max: 16 }
  - name: n16-falling
    subtasks: [2, 3, 4]
    family: hops
    with: { n: 16, down: 1_000_000_000 }
  - name: n16-stairs
    subtasks: [2, 3, 4]
    family: stairs
    with: { n: 16, rise: 1, order: descending }

  # n = 16, answer 0. The only free ride leaps past all other sections: on its first step, or on its last.
  - name: n16-leap-first
    subtasks: [2, 3, 4]
    input: |
      16
      41 41
      33 33
      44 44
      36 36
      99 30
      39 39
      31 31
      1 50
      42 42
      34 34
      37 37
      40 40
      32 32
      43 43
      35 35
      38 38
  - name: n16-leap-last
    subtasks: [2, 3, 4]
    input: |
      16
      63 63
      66 66
      58 58
      69 69
      50 99
      61 61
      64 64
      56 56
      67 67
      59 59
      70 1
      62 62
      65 65
      57 57
      68 68
      60 60

  # n = 16, answer 1.
  - name: n16-surplus-at-start
    subtasks: [2, 3, 4]
    family: defect
    with: { n: 16, kind: surplus, at: start }
  - name: n16-surplus-at-middle
    subtasks: [2, 3, 4]
    family: defect
    with: { n: 16, kind: surplus, at: middle }
  - name: n16-surplus-at-end
    subtasks: [2, 3, 4]
    family: defect
    with: { n: 16, kind: surplus, at: end }
  - name: n16-level-at-start
    subtasks: [2, 3, 4]
    family: defect
    with: { n: 16, kind: level, at: start }
  - name: n16-level-at-middle
    subtasks: [2, 3, 4]
    family: defect
    with: { n: 16, kind: level, at: middle }
  - name: n16-level-at-end
    subtasks: [2, 3, 4]
    family: defect
    with: { n: 16, kind: level, at: end }
  - name: n16-loop-at-start
    subtasks: [2, 3, 4]
    family: defect
    with: { n: 16, kind: loop, at: start, max: 64 }
  - name: n16-loop-at-middle
    subtasks: [2, 3, 4]
    family: defect
    with: { n: 16, kind: loop, at: middle, max: 64 }
  - name: n16-loop-at-end
    subtasks: [2, 3, 4]
    family: defect
    with: { n: 16, kind: loop, at: end, max: 64 }

  # n = 16, loops that meet at no cost in as many rounds as fit. In those that are apart, two halves never do.
  - name: n16-bracket-joined
    subtasks: [2, 3, 4]
    family: bracket
    with: { n: 16, answer: 0 }
  - name: n16-bracket-joined-down
    subtasks: [2, 3, 4]
    family: bracket
    with: { n: 16, answer: 0, facing: down, max: 60 }
  - name: n16-bracket-apart
    subtasks: [2, 3, 4]
    family: bracket
    with: { n: 16, answer: 1 }
  - name: n16-bracket-apart-down
    subtasks: [2, 3, 4]
    family: bracket
    with: { n: 16, answer: 1, facing: down, max: 60 }

  # n = 16, every gap balanced: only the joining costs, and local search gets stuck.
  - name: n16-interleaved
    subtasks: [2, 4]
    family: loops
    with: { n: 16, loops: 8 }
    count: 6
  - name: n16-long-loops
    subtasks: [2, 3, 4]
    family: loops
    with: { n: 16, loops: 4, max: 100 }
    count: 4
  - name: n16-entwined
    subtasks: [2, 4]
    input: |
      16
      1 99
      10 12
      12 14
      14 16
      16 10
      11 13
      13 15
      15 17
      17 11
      30 32
      32 34
      34 36
      36 30
      31 33
      33 35
      35 31
  - name: n16-nested
    subtasks: [2, 4]
    family: loops
    with: { n: 16, loops: 8, layout: nested, max: 1000 }
    count: 4
  - name: n16-apart
    subtasks: [2, 4]
    family: loops
    with: { n: 16, loops: 7, layout: apart }
  - name: n16-level-inside
    subtasks: [2, 4]
    family: loops
    with: { n: 16, loops: 15 }
    count: 2
  - name: n16-close-gaps
    subtasks: [2, 4]
    family: loops
    with: { n: 16, loops: 9, jitter: 2 }
    count: 2
  - name: n16-ruler
    subtasks: [2, 4]
    family: ruler
    with: { n: 16 }
  - name: n16-split-ruler
    subtasks: [2, 4]
    family: ruler
    with: { n: 16, max: 999, ties: split }

  # n = 16, every gap balanced and equally wide, so that every choice between joins is a tie.
  - name: n16-even-gaps
    subtasks: [2, 4]
    family: loops
    with: { n: 16, loops: 7, max: 17 }
    count: 3

  # n = 16, surplus, slack and joining together.
  - name: n16-nudged
    subtasks: [2, 4]
    family: loops
    with: { n: 16, loops: 8, max: 1000, nudges: 16, by: 20 }
    count: 6
  - name: n16-few-tracks
    subtasks: [2, 4]
    family: costly
    with: { n: 16, answer: 16, tracks: 8, max: 1000 }
    count: 3
  - name: n16-hops
    subtasks: [2, 4]
    family: hops
    with: { n: 16, down: 10, up: 20, max: 100 }
    count: 3
  - name: n16-ties
    subtasks: [2, 3, 4]
    family: random
    with: { n: 16, max: 9 }
    count: 3
  - name: n16-ties-at-top
    subtasks: [2, 3, 4]
    family: random
    with: { n: 16, min: 999_999_984 }
  - name: n16-repeated
    subtasks: [2, 3, 4]
    family: repeated
    with: { n: 16, kinds: 5, max: 50 }
    count: 2
  - name: n16-distinct
    subtasks: [2, 4]
    family: distinct
    with: { n: 16 }
    count: 3

  # n = 16, from a search for inputs on which moving stretches of a random ride seldom ends at the minimum.
  - name: n16-deceptive-1
    subtasks: [2, 4]
    input: |
      16
      168 31
      1 42
      42 200
      162 197
      93 105
      70 194
      130 136
      41 15
      113 81
      15 93
      190 162
      85 154
      197 70
      98 168
      86 155
      155 71
  - name: n16-deceptive-2
    subtasks: [2, 4]
    input: |
      16
      95 200
      56 165
      82 114
      165 184
      1 95
      46 185
      14 82
      130 43
      41 56
      167 46
      190 22
      22 167
      155 60
      60 127
      173 15
      127 155
  - name: n16-deceptive-3
    subtasks: [2, 4]
    input: |
      16
      190 26
      19 74
      14 145
      145 145
      145 69
      171 42
      89 190
      74 171
      109 200
      69 33
      42 19
      174 14
      88 71
      8 109
      26 140
      35 174

  # n = 16, answers that overflow 32 bits or a small infinity.
  - name: n16-answer-2-31
    subtasks: [2, 3, 4]
    family: costly
    with: { n: 16, answer: 2_147_483_648, tracks: 8 }
  - name: n16-answer-2-32
    subtasks: [2, 3, 4]
    family: costly
    with: { n: 16, answer: 4_294_967_296, tracks: 15 }
  - name: product-2-32
    subtasks: [2, 3, 4]
    family: funnel
    with: { n: 9, step: 0, max: 536_870_913 }
  - name: n16-largest-surplus
    subtasks: [2, 3, 4]
    family: funnel
    with: { n: 16, step: 1000 }
  - name: n16-largest-answer
    subtasks: [2, 3, 4]
    family: funnel
    with: { n: 16, step: 0 }

  # Middle sizes: just past what subsets can do, and past the usual thresholds of a slow exact method.
  - name: n17-detours
    subtasks: [3, 4]
    family: detours
    with: { n: 17, loops: 6, slack: 1, max: 60 }
  - name: n17-loops
    subtasks: [3, 4]
    family: loops
    with: { n: 17, loops: 7, max: 200 }
  - name: n21-level-defect
    subtasks: [3, 4]
    family: defect
    with: { n: 21, kind: level, at: middle, max: 60 }
  - name: n33-free
    subtasks: [3, 4]
    family: free
    with: { n: 33, slack: 1, reach: 4, max: 20 }
  - name: n65-nudged
    subtasks: [3, 4]
    family: loops
    with: { n: 65, loops: 25, max: 2000, nudges: 30, by: 10 }
  - name: n80-hinged
    subtasks: [3, 4]
    family: hinged
    with: { n: 80 }
  - name: n100-one-speed
    subtasks: [3, 4]
    family: stairs
    with: { n: 100, step: 0, rise: 0, min: 500 }
  - name: n300-answer-2-32
    subtasks: [3, 4]
    family: costly
    with: { n: 300, answer: 4_294_967_296, tracks: 5 }
  - name: n1000-detours
    subtasks: [3, 4]
    family: detours
    with: { n: 1000, loops: 300 }
  - name: n1000-loop-defect
    subtasks: [3, 4]
    family: defect
    with: { n: 1000, kind: loop, at: start }
  - name: n2500-nested
    subtasks: [3, 4]
    family: loops
    with: { n: 2500, loops: 600, layout: nested, nudges: 200, by: 100_000 }
  - name: n6000-loop-defect
    subtasks: [3, 4]
    family: defect
    with: { n: 6000, kind: loop, at: end }
  - name: n7000-hinged-slack
    subtasks: [3, 4]
    family: hinged
    with: { n: 7000, slack: 1 }
  - name: n8000-surplus-at-middle
    subtasks: [3, 4]
    family: defect
    with: { n: 8000, kind: surplus, at: middle, order: built }
  - name: n9000-loop-at-middle
    subtasks: [3, 4]
    family: defect
    with: { n: 9000, kind: loop, at: middle, order: built }
  - name: n10000-free-ties
    subtasks: [3, 4]
    family: free
    with: { n: 10_000, reach: 2, max: 300 }
  - name: n12000-nested
    subtasks: [3, 4]
    family: loops
    with: { n: 12_000, loops: 3000, layout: nested }
  - name: n15000-surplus-2-29
    subtasks: [3, 4]
    family: funnel
    with: { n: 15_000, step: 0, max: 536_870_913 }
  - name: n18000-join-2-28
    subtasks: [3, 4]
    family: islands
    with: { n: 18_000, islands: 1, loop: 18_000, width: 268_435_456, widest: 536_870_912 }
  - name: n20000-answer-2-31
    subtasks: [3, 4]
    family: costly
    with: { n: 20_000, answer: 2_147_483_648, tracks: 1000 }
  - name: n30000-wide-surplus
    subtasks: [4]
    family: islands
    with: { n: 30_000, islands: 9, width: 33_554_431, widest: 67_108_864, surplus: 9 }
  - name: n33000-hops
    subtasks: [3, 4]
    family: hops
    with: { n: 33_000, down: 30_000, up: 60_000 }
  - name: n50000-falling
    subtasks: [3, 4]
    family: hops
    with: { n: 50_000, down: 1_000_000_000 }

  # Answer 1, from a stray part of equal or opposite sections, which must not be simplified away.
  - name: n24-level-twice
    subtasks: [3, 4]
    family: defect
    with: { n: 24, kind: level, at: middle, copies: 2, max: 80 }
  - name: n25-stray-pair
    subtasks: [3, 4]
    family: defect
    with: { n: 25, kind: pair, at: start, max: 80 }
  - name: n26-pair-twice
    subtasks: [3, 4]
    family: defect
    with: { n: 26, kind: pair, at: end, copies: 2, max: 80 }
  - name: n1200-level-copies
    subtasks: [3, 4]
    family: defect
    with: { n: 1200, kind: level, at: end, copies: 501 }
  - name: n1200-pair-copies
    subtasks: [3, 4]
    family: defect
    with: { n: 1200, kind: pair, at: middle, copies: 255 }

  # Long loops that have many narrow gaps between them, and must still be joined to the rest over a wide one.
  - name: n150-entwined
    subtasks: [4]
    family: islands
    with: { n: 150, islands: 3, loop: 25, width: 100, widest: 150 }
  - name: n3000-entwined
    subtasks: [4]
    family: islands
    with: { n: 3000, islands: 6, loop: 100, width: 2, widest: 3 }
  - name: n40000-entwined
    subtasks: [4]
    family: islands
    with: { n: 40_000, islands: 3, loop: 6667, width: 1_000_000, widest: 3_000_000 }

  # Every order of three sections and of four. Those that need no track stand apart, so that subtask 3 sees a mistake.
  - name: all-free-triples
    subtasks: [3, 4]
    family: orders
    with: { n: 1704, size: 3, cost: none, max: 9999 }
  - name: all-costly-triples
    subtasks: [4]
    family: orders
    with: { n: 753, size: 3, cost: some }
  - name: all-free-fours
    subtasks: [3, 4]
    family: orders
    with: { n: 57_728, size: 4, cost: none, max: 200_000 }
  - name: all-costly-fours
    subtasks: [4]
    family: orders
    with: { n: 38_068, size: 4, cost: some, max: 999_999 }

  # Full size, answer 0. Bands stack thousands of small inputs, so that a rare mistake is sure to show.
  - name: full-free-runs
    subtasks: [3, 4]
    family: free
    with: { n: 200_000, slack: 500, runs: 6 }
  - name: full-free-bands
    subtasks: [3, 4]
    family: free
    with: { n: 200_000, slack: 1, bands: 20_000, max: 140_000 }
  - name: full-detours
    subtasks: [3, 4]
    family: detours
    with: { n: 200_000, loops: 50_000 }
  - name: full-detours-bands
    subtasks: [3, 4]
    family: detours
    with: { n: 199_999, loops: 4, slack: 2, bands: 15_000, max: 600_000 }
  - name: full-hinged
    subtasks: [3, 4]
    family: hinged
    with: { n: 200_000 }

  # Full size, answer 1: a single defect, placed alike among the speeds and in the list.
  - name: full-surplus-at-start
    subtasks: [3, 4]
    family: defect
    with: { n: 200_000, kind: surplus, at: start, order: built }
  - name: full-surplus-at-end
    subtasks: [3, 4]
    family: defect
    with: { n: 200_000, kind: surplus, at: end, order: built }
  - name: full-level-at-start
    subtasks: [3, 4]
    family: defect
    with: { n: 200_000, kind: level, at: start, order: built }
  - name: full-level-at-end
    subtasks: [3, 4]
    family: defect
    with: { n: 200_000, kind: level, at: end, order: built }

  # Full size, many parts to join.
  - name: full-nudged
    subtasks: [3, 4]
    family: loops
    with: { n: 200_000, loops: 60_000, nudges: 400_000, by: 2000 }
  - name: full-random-bands
    subtasks: [3, 4]
    family: random
    with: { n: 200_000, bands: 30_000, max: 360_000, scale: 2777 }

  # Full size, 17 rounds of merging: at no cost, at no cost but for the last, and at a cost in each.
  - name: full-bracket-joined
    subtasks: [3, 4]
    family: bracket
    with: { n: 200_000, answer: 0 }
  - name: full-bracket-joined-down
    subtasks: [3, 4]
    family: bracket
    with: { n: 200_000, answer: 0, facing: down, max: 600_000 }
  - name: full-bracket-apart
    subtasks: [3, 4]
    family: bracket
    with: { n: 200_000, answer: 1 }
  - name: full-bracket-apart-down
    subtasks: [3, 4]
    family: bracket
    with: { n: 200_000, answer: 1, facing: down, max: 600_000 }
  - name: full-split-ruler
    subtasks: [4]
    family: ruler
    with: { n: 200_000, max: 999_999, ties: split }

  # Full size, a few very wide joins. The gap to leave out is wider by just 1, or is 2^29, whose low bits are 0.
  - name: full-wide-close
    subtasks: [4]
    family: islands
    with: { n: 200_000, islands: 2, width: 332_922_880, widest: 332_922_881 }
  - name: full-wide-2-29
    subtasks: [4]
    family: islands
    with: { n: 200_000, islands: 1, width: 402_653_183, widest: 536_870_912 }

  # Full size, sorted. One of the first two makes a union-find 200,000 deep, whichever way it links.
  - name: full-stairs-ascending
    subtasks: [3, 4]
    family: stairs
    with: { n: 200_000, step: 4999, rise: 4999, order: ascending }
  - name: full-stairs-descending
    subtasks: [3, 4]
    family: stairs
    with: { n: 200_000, rise: 1, min: 999_800_000, order: descending }
  - name: full-stairs-overlapping
    subtasks: [3, 4]
    family: stairs
    with: { n: 200_000, step: 4000, rise: 6000, order: ascending }
  - name: full-stairs-falling
    subtasks: [3, 4]
    family: stairs
    with: { n: 200_000, step: 2, rise: -1, order: descending }

  # Full size, the most speeds and the fewest. The second has more pairs of parts than 32 bits can number.
  - name: full-split-level-at-end
    subtasks: [3, 4]
    family: defect
    with: { n: 200000, kind: level, at: end, ties: split, runs: 10 }
  - name: full-split-interleaved
    subtasks: [3, 4]
    family: loops
    with: { n: 200000, loops: 160_000, ties: split }
  - name: full-distinct
    subtasks: [3, 4]
    family: distinct
    with: { n: 200_000, min: 2, max: 999_999_999 }
  - name: full-repeated
    subtasks: [3, 4]
    family: repeated
    with: { n: 200_000, kinds: 40, max: 25 }

  # Full size, large numbers. The first is 2^17 surplus sections over a gap of 2^15.
  - name: full-product-2-32
    subtasks: [3, 4]
    family: funnel
    with: { n: 131_073, step: 0, max: 32_769 }
  - name: full-answer-2-46
    subtasks: [3, 4]
    family: costly
    with: { n: 200_000, answer: 70_368_744_177_664, tracks: 199_999 }
  - name: full-largest-surplus
    subtasks: [3, 4]
    family: funnel
    with: { n: 200_000, order: ascending }
  - name: full-largest-answer
    subtasks: [3, 4]
    family: funnel
    with: { n: 200_000, step: 0 }
