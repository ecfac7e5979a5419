"""The course's subjects, in its order. Each imports only from those before it, and uses these names for its files:

api       the public calls: their help, and the checks of their arguments
problem   what is asked, and what an answer holds
solve     the algorithm, which records its steps as plain data and never draws
verify    the check of an answer, which never imports a solver
picture   an answer as a scene
lab       the live lab
practice  the problems that mark themselves

A second idea gets a second file, such as solve_multiple. These solvers are for use, and are tuned for large trees.
To read a method, start with `treeloc_teach.plain`.
"""
