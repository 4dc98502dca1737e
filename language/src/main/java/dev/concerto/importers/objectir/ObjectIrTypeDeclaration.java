package dev.concerto.importers.objectir;

import dev.concerto.importers.ImportLocation;
import java.util.List;

/** A class or an interface as declared in the file, with its type names still unresolved. */
record ObjectIrTypeDeclaration(
        String name,
        String namespace,
        List<String> parents,
        List<Variable> fields,
        List<Method> methods,
        ImportLocation place) {
    record Variable(String name, String type, boolean isStatic, ImportLocation place) {}

    /** One without a body has no steps. */
    record Method(
            String name,
            List<Variable> params,
            String returns,
            boolean isStatic,
            List<Variable> locals,
            List<ObjectIrInstruction> steps,
            ImportLocation place) {}
}
