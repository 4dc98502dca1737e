/** JSON to typed values: the layouts of a program's types, their JSON Schemas, and the reading of a model's reply. */
@NullMarked
package dev.concerto.runtime.schema;

import org.jspecify.annotations.NullMarked;
