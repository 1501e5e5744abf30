# Sets a Python script beside two built-in solvers: ./capcover run examples/own-solver.yaml
name: own-solver
timeLimit: 10
seeds: [1, 2, 3]
instances:
  - {generate: clustered, points: [50, 100]}
solvers:
  - scip
  - greedy
  - {name: first-fit, command: [python3, first_fit.py, "{instance}", "{cover}"]}
