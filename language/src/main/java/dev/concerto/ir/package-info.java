/** The intermediate representation: one model of both dialects, with its reader, verifier and listing. */
@NullMarked
package dev.concerto.ir;

import org.jspecify.annotations.NullMarked;
