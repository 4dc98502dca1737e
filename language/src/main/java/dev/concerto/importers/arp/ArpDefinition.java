package dev.concerto.importers.arp;

import dev.concerto.importers.ImportLocation;
import dev.concerto.text.BadInput;
import java.util.List;

/**
 * The definition in one arp message.
 *
 * @param locals in a stream, the nodes that are evaluated on each tick; in a functional definition only their count
 *     matters
 * @param offset the message's offset in the file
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
    /** The number of value slots of a stream: its nodes, followed by its inputs. */
    int size() {
        return nodes.size() + (isFunctional ? 0 : inputs);
    }

    BadInput refuse(int node, String problem) {
        ArpEquation equation = nodes.get(node);
        return place.refuse("byte " + equation.offset() + ": node " + node + " ("
                + equation.kind().word() + ") " + problem);
    }
}
