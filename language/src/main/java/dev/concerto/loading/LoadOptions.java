package dev.concerto.loading;

/**
 * The context options that decide what evaluating a source does.
 *
 * @param test the index of the one test to run, or -1
 * @param sources a JSON object with the text of each source file that IR refers to
 */
public record LoadOptions(boolean requireEntry, boolean listTests, int test, boolean color, String sources) {}
