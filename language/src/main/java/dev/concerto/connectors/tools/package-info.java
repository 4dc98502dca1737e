/** The effects of HttpTool and ShellTool, whose arguments may come from a model and are not trusted. */
@NullMarked
package dev.concerto.connectors.tools;

import org.jspecify.annotations.NullMarked;
