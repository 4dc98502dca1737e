# Asks the command itself, so that the list of options is always that of the installed version.
concerto completion fish | source
