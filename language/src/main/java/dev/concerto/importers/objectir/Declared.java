package dev.concerto.importers.objectir;

import dev.concerto.importers.Place;
import java.util.List;

/** A class or an interface as the file has it, with types still as names. */
record Declared(
        String name, String namespace, List<String> parents, List<Variable> fields, List<Method> methods, Place place) {
    record Variable(String name, String type, boolean isStatic, Place place) {}

    /** One without a body has no steps. */
    record Method(
            String name,
            List<Variable> params,
            String returns,
            boolean isStatic,
            List<Variable> locals,
            List<Step> steps,
            Place place) {}
}
