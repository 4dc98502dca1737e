package dev.concerto.nodes.control;

/**
 * Where a statement's trees start within a block.
 *
 * @param tree the index of the first of them
 * @param begins false where a block goes on with a statement that another began
 */
public record StatementStart(int tree, int pc, boolean begins) {}
