package dev.concerto.importers.arp;

import dev.concerto.importers.FunctionBuilder;
import dev.concerto.importers.ImportLocation;
import dev.concerto.importers.ModuleBuilder;
import dev.concerto.ir.Opcode;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Lowers a file of update messages to a program that prints a line for each tick. */
public final class ArpImporter {
    private ArpImporter() {}

    public static void lower(byte[] bytes, ImportLocation file, ModuleBuilder module) {
        Map<String, ArpDefinition> all = new LinkedHashMap<>();
        ArpDefinition last;
        int offset = 0;
        do {
            ArpMessageReader message = new ArpMessageReader(bytes, offset, file);
            last = message.read();
            all.put(last.name(), last);
            offset += message.size();
        } while (offset < bytes.length);
        ArpVerifier.check(all);

        ArpDefinition main = all.getOrDefault("main", last);
        FunctionBuilder code = module.entryPoint(List.of("plan"));
        code.allowMissingArguments();
        ArpNodeLowering nodes = new ArpNodeLowering(all, module);
        code.load("plan").builtin("arp::song", 1).op(Opcode.STORE_GLOBAL, ArpNodeLowering.SONG);
        code.push(main.size()).builtin("arp::instance", 1).store("instance");
        code.loop(() -> code.op(Opcode.LOAD_GLOBAL, ArpNodeLowering.SONG).builtin("arp::next_tick", 1), () -> {
            code.op(Opcode.LOAD_GLOBAL, ArpNodeLowering.SONG);
            nodes.call(main, code, () -> code.load("instance"), _ -> {
                code.push("Mono")
                        .push(64)
                        .push("On")
                        .builtin("arp::constant", 1)
                        .push(100);
                code.builtin("arp::operate", 4);
            });
            code.push(!hasOutputCalls(main, all)).builtin("arp::show", 3).op(Opcode.POP);
        });
        code.op(Opcode.LOAD_GLOBAL, ArpNodeLowering.SONG)
                .builtin("arp::finish", 1)
                .op(Opcode.POP);
    }

    private static boolean hasOutputCalls(ArpDefinition main, Map<String, ArpDefinition> all) {
        Set<String> seen = new HashSet<>();
        Deque<ArpDefinition> left = new ArrayDeque<>(List.of(main));
        while (!left.isEmpty()) {
            for (ArpEquation node : left.pop().nodes()) {
                if (node.kind() == ArpNodeKind.CALL && seen.add(node.name()) && all.containsKey(node.name())) {
                    left.push(all.get(node.name()));
                }
            }
        }
        return seen.stream().anyMatch(name -> name.startsWith("output_") && !all.containsKey(name));
    }
}
