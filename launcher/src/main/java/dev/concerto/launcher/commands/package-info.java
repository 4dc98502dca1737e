/** One picocli class for each subcommand, and the top-level command that lists them. */
@NullMarked
package dev.concerto.launcher.commands;

import org.jspecify.annotations.NullMarked;
