package dev.concerto.importers.arp;

import dev.concerto.importers.ImportLocation;
import dev.concerto.text.BadInput;
import java.util.List;

/**
 * What one message defines.
 *
 * @param locals in a stream, the nodes of each tick; in a functional definition only their number counts
 * @param offset the message's, in the file
 */
record ArpDefinition(
        String name,
        int inputs,
        int output,
        List<Integer> locals,
        List<ArpEquation> nodes,
        boolean isFunctional,
        ImportLocation place,
        int offset) {
    /** How many values a stream has: its nodes, and then its inputs. */
    int size() {
        return nodes.size() + (isFunctional ? 0 : inputs);
    }

    BadInput refuse(int node, String problem) {
        ArpEquation equation = nodes.get(node);
        return place.refuse("byte " + equation.offset() + ": node " + node + " ("
                + equation.kind().word() + ") " + problem);
    }
}
