package dev.concerto.nodes.control;

/**
 * Where a statement starts within a block.
 *
 * @param tree the index of its first tree
 * @param begins false if the statement began in another block
 */
public record StatementStart(int tree, int pc, boolean begins) {}
