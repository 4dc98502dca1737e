package dev.concerto.builtins.collections;

import dev.concerto.runtime.calls.Args;
import dev.concerto.runtime.calls.BuiltinTable;
import dev.concerto.values.ArrayValue;
import dev.concerto.values.CollectionValue;
import dev.concerto.values.Nil;
import dev.concerto.values.QueueValue;
import dev.concerto.values.SetValue;
import dev.concerto.values.StackValue;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** {@code std::collections}. */
public final class CollectionBuiltins {
    private CollectionBuiltins() {}

    public static void register(BuiltinTable table) {
        for (String type : List.of("Set", "Queue", "Stack")) {
            table.inline(type + ".len", args -> (long) collection(args).size());
            table.inline(type + ".is_empty", args -> collection(args).size() == 0);
            table.opaque(type + ".to_array", args -> collection(args).elements());
        }
        registerSet(table);
        registerQueue(table);
        registerStack(table);
    }

    private static void registerSet(BuiltinTable table) {
        table.inline("Set::new", _ -> new SetValue());
        table.opaque("Set::from", args -> SetValue.of(args.array(0).stream()));
        table.inline("Set.insert", args -> set(args, 0).insert(args.get(1)));
        table.inline("Set.remove", args -> set(args, 0).remove(args.get(1)));
        table.inline("Set.contains", args -> set(args, 0).contains(args.get(1)));
        table.opaque("Set.union", args -> SetValue.of(Stream.concat(members(args, 0), members(args, 1))));
        table.opaque("Set.intersection", args -> SetValue.of(members(args, 0).filter(set(args, 1)::contains)));
        table.opaque(
                "Set.difference", args -> SetValue.of(members(args, 0).filter(Predicate.not(set(args, 1)::contains))));
    }

    private static void registerQueue(BuiltinTable table) {
        table.inline("Queue::new", _ -> new QueueValue());
        table.inline("Queue.enqueue", args -> {
            queue(args).enqueue(args.get(1));
            return Nil.VALUE;
        });
        table.higherOrder("Queue.dequeue", (site, args) -> queue(args).dequeue(site.storage()));
        table.higherOrder("Queue.peek", (site, args) -> queue(args).peek(site.storage()));
        table.opaque("Queue.rest", args -> {
            queue(args).share();
            QueueValue rest = queue(args).copy();
            rest.dequeue(args.site().storage());
            return rest;
        });
    }

    private static void registerStack(BuiltinTable table) {
        table.inline("Stack::new", _ -> new StackValue(new ArrayValue()));
        table.inline("Stack.push", args -> {
            stack(args).push(args.get(1));
            return Nil.VALUE;
        });
        table.higherOrder("Stack.pop", (site, args) -> stack(args).pop(site.storage()));
        table.higherOrder("Stack.peek", (site, args) -> stack(args).peek(site.storage()));
        table.opaque("Stack.rest", args -> {
            stack(args).share();
            StackValue rest = stack(args).copy();
            rest.pop(args.site().storage());
            return rest;
        });
    }

    private static CollectionValue collection(Args args) {
        return args.as(0, CollectionValue.class);
    }

    private static SetValue set(Args args, int index) {
        return args.as(index, SetValue.class);
    }

    private static Stream<Object> members(Args args, int index) {
        return set(args, index).elements().stream();
    }

    private static QueueValue queue(Args args) {
        return args.as(0, QueueValue.class);
    }

    private static StackValue stack(Args args) {
        return args.as(0, StackValue.class);
    }
}
