/** Static types and signatures: resolving them from source, unifying them, and mapping them to IR. */
@NullMarked
package dev.concerto.compiler.check.types;

import org.jspecify.annotations.NullMarked;
