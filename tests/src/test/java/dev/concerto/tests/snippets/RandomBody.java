package dev.concerto.tests.snippets;

import dev.concerto.tests.snippets.Copied.Kind;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Writes one function and runs it on the model as it goes, so every index is in range. That works because each
 * function has one caller and no loop.
 */
final class RandomBody {
    private static final int MAX_WEIGHT = 25;
    private static final List<String> FIELDS = List.of("left", "right");
    private static final List<String> KEYS = List.of("x", "y", "z");

    private record Place(String variable, List<Integer> path) {}

    private final RandomProgram program;
    private final Random random;
    private final StringBuilder code = new StringBuilder();
    private final Map<String, Copied> locals;
    private final Map<String, Copied> closureResults = new LinkedHashMap<>();

    /** Variables that a write is under way to. The language does not say what a second write within it does. */
    private final Set<String> frozen;

    /** Globals that this function must not even read: those that a running method has as its receiver. */
    private final Set<String> hidden;

    RandomBody(
            RandomProgram program,
            String signature,
            Map<String, Copied> locals,
            Set<String> frozen,
            Set<String> hidden) {
        this.program = program;
        this.random = program.random;
        this.locals = new LinkedHashMap<>(locals);
        this.frozen = new HashSet<>(frozen);
        this.hidden = hidden;
        code.append("fn ").append(signature).append('\n');
    }

    void initialize(String variable) {
        store(variable, build(0));
    }

    void showSome() {
        show(pick(variables()));
    }

    void showAll() {
        variables().forEach(this::show);
    }

    /** Ends the function with some statements and a result. */
    Copied finish(int depth) {
        for (int i = depth == 0 ? 0 : random.nextInt(4); i > 0; i--) {
            statement(depth - 1);
        }
        Copied result = expression(0);
        emit("RETURN");
        program.addFunction(code);
        return result;
    }

    void statement(int depth) {
        List<String> writable = variables().stream()
                .filter(variable -> !frozen.contains(variable))
                .toList();
        if (writable.isEmpty()) {
            return;
        }
        String variable = pick(writable);
        int choice = random.nextInt(10);
        if (choice == 0) {
            defineClosure(depth);
        } else if (!variable.equals("self") && (choice < 3 || valueOf(variable).kind() == Kind.INT)) {
            store(variable, expression(depth));
        } else {
            write(variable, depth);
            emit("POP");
        }
    }

    private Copied expression(int depth) {
        return switch (random.nextInt(depth <= 0 ? 4 : 12)) {
            case 0 -> number();
            case 1, 2, 3 -> read();
            case 4, 5 -> build(depth - 1);
            case 6 -> call(depth);
            case 7 -> callClosure();
            case 8 -> throughOption(depth - 1);
            case 9 -> resultOfWrite(depth - 1);
            default -> leftOnTheStack(depth - 1);
        };
    }

    private Copied number() {
        int number = random.nextInt(100);
        emit("PUSH " + number);
        return Copied.of(number);
    }

    private Copied read() {
        if (variables().isEmpty()) {
            return number();
        }
        Place place = placeIn(pick(variables()));
        return valueAt(place).weight() > MAX_WEIGHT ? number() : load(place);
    }

    private Copied build(int depth) {
        Kind kind = pick(List.of(Kind.ARRAY, Kind.ARRAY, Kind.MAP, Kind.STRUCT));
        int count = kind == Kind.STRUCT ? 2 : random.nextInt(4);
        List<Copied> parts = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            if (kind == Kind.MAP) {
                emit("PUSH \"" + KEYS.get(i) + "\"");
            }
            parts.add(expression(depth));
        }
        emit(kind == Kind.STRUCT ? "BUILD_STRUCT Pair 2" : "BUILD_" + kind + " " + count);
        return Copied.of(kind, kind == Kind.STRUCT ? FIELDS : KEYS.subList(0, kind == Kind.MAP ? count : 0), parts);
    }

    private Copied leftOnTheStack(int depth) {
        Copied value = expression(depth);
        if (random.nextBoolean()) {
            String label = program.freshName("next");
            emit("PUSH true", "JUMP_IF_TRUE " + label);
            code.append(label).append(":\n");
        }
        statement(depth);
        return value;
    }

    private Copied throughOption(int depth) {
        Copied value = expression(depth);
        emit("CALL Some 1");
        statement(depth);
        emit("CALL_METHOD unwrap 0");
        return value;
    }

    private Copied call(int depth) {
        Map<String, Copied> arguments = new LinkedHashMap<>();
        arguments.put("p", expression(depth - 1));
        arguments.put("q", expression(depth - 1));
        String name = program.freshName("f");
        emit("CALL " + name + " 2");
        return new RandomBody(program, name + "(p, q)", arguments, frozenGlobals(), hidden).finish(depth);
    }

    /** It changes a copy of what it captured and touches no global, so each call gives the same. */
    private void defineClosure(int depth) {
        if (locals.isEmpty()) {
            return;
        }
        String name = program.freshName("$closure_");
        String captured = pick(List.copyOf(locals.keySet()));
        RandomBody body = new RandomBody(program, name + "()", Map.of(), Set.of(), Set.copyOf(RandomProgram.GLOBALS));
        body.emit("LOAD_LOCAL " + captured);
        body.store(program.freshName("own"), valueOf(captured));
        String variable = program.freshName("k");
        closureResults.put(variable, body.finish(depth));
        emit("LOAD_CONST \"" + name + "\"", "STORE_LOCAL " + variable);
    }

    private Copied callClosure() {
        if (closureResults.isEmpty()) {
            return read();
        }
        String variable = pick(List.copyOf(closureResults.keySet()));
        emit("LOAD_LOCAL " + variable, "CALL 0");
        return closureResults.get(variable);
    }

    private Copied resultOfWrite(int depth) {
        List<String> writable = variables().stream()
                .filter(variable ->
                        !frozen.contains(variable) && valueOf(variable).kind() != Kind.INT)
                .toList();
        return writable.isEmpty() ? read() : write(pick(writable), depth);
    }

    /** Changes a container somewhere in a variable, and leaves one value on the stack. */
    private Copied write(String variable, int depth) {
        Place place = placeIn(variable);
        if (valueAt(place).kind() == Kind.INT) {
            place.path().removeLast();
        }
        frozen.add(variable);
        Copied target = load(place);
        Copied result = switch (target.kind()) {
            case ARRAY ->
                target.parts().isEmpty() || random.nextInt(3) == 0 ? grow(place, depth) : rearrange(place, depth);
            case MAP -> setKey(place, depth);
            case STRUCT -> depth > 0 && random.nextBoolean() ? callMethod(place, depth) : setField(place, depth);
            case INT -> throw new AssertionError("a number has no parts");
        };
        frozen.remove(variable);
        return result;
    }

    private Copied grow(Place place, int depth) {
        int size = valueAt(place).parts().size();
        int index = random.nextInt(4) == 0 ? random.nextInt(size + 1) : size;
        if (index < size) {
            emit("PUSH " + index);
        }
        Copied value = expression(depth);
        emit(index < size ? "CALL_METHOD insert 2" : "CALL_METHOD push 1", "POP");
        change(place, parts -> parts.add(index, value));
        return number();
    }

    private Copied rearrange(Place place, int depth) {
        List<Copied> before = valueAt(place).parts();
        int index = random.nextInt(before.size());
        switch (random.nextInt(7)) {
            case 0 -> {
                emit("CALL_METHOD pop 0", "CALL_METHOD unwrap 0");
                change(place, List::removeLast);
                return before.getLast();
            }
            case 1 -> {
                emit("PUSH " + index, "CALL_METHOD remove 1");
                change(place, parts -> parts.remove(index));
                return before.get(index);
            }
            case 2 -> {
                emit("PUSH 0", "PUSH " + index, "CALL_METHOD swap 2", "POP");
                change(place, parts -> Collections.swap(parts, 0, index));
            }
            case 3 -> {
                emit("CALL_METHOD reverse 0", "POP");
                change(place, Collections::reverse);
            }
            default -> {
                emit("PUSH " + index);
                Copied value = expression(depth);
                emit("INDEX_SET");
                change(place, parts -> parts.set(index, value));
            }
        }
        return number();
    }

    private Copied setKey(Place place, int depth) {
        String key = pick(KEYS);
        emit("PUSH \"" + key + "\"");
        Copied value = expression(depth);
        emit(random.nextBoolean() ? new String[] {"INDEX_SET"} : new String[] {"CALL_METHOD set 2", "POP"});
        replace(place, valueAt(place).put(key, value));
        return number();
    }

    private Copied setField(Place place, int depth) {
        String field = pick(FIELDS);
        Copied value = expression(depth);
        emit("FIELD_SET " + field);
        replace(place, valueAt(place).put(field, value));
        return number();
    }

    private Copied callMethod(Place place, int depth) {
        Map<String, Copied> arguments = new LinkedHashMap<>();
        arguments.put("self", valueAt(place));
        arguments.put("p", expression(depth - 1));
        String name = program.freshName("m");
        emit("CALL_METHOD " + name + " 1");
        Set<String> unseen = new HashSet<>(hidden);
        if (isGlobal(place.variable())) {
            unseen.add(place.variable());
        }
        RandomBody method = new RandomBody(program, "Pair::" + name + "(self, p)", arguments, frozenGlobals(), unseen);
        Copied result = method.finish(depth);
        replace(place, method.valueOf("self"));
        return result;
    }

    private Place placeIn(String variable) {
        List<Integer> path = new ArrayList<>();
        Copied value = valueOf(variable);
        while (!value.parts().isEmpty() && random.nextBoolean()) {
            path.add(random.nextInt(value.parts().size()));
            value = value.parts().get(path.getLast());
        }
        return new Place(variable, path);
    }

    private Copied load(Place place) {
        emit((isGlobal(place.variable()) ? "LOAD_GLOBAL " : "LOAD_LOCAL ") + place.variable());
        Copied value = valueOf(place.variable());
        for (int step : place.path()) {
            switch (value.kind()) {
                case STRUCT -> emit("FIELD_GET " + value.keys().get(step));
                case MAP -> emit("PUSH \"" + value.keys().get(step) + "\"", "INDEX_GET");
                case ARRAY, INT -> emit("PUSH " + step, "INDEX_GET");
            }
            value = value.parts().get(step);
        }
        return value;
    }

    private void store(String variable, Copied value) {
        emit((isGlobal(variable) ? "STORE_GLOBAL " : "STORE_LOCAL ") + variable);
        homeOf(variable).put(variable, value);
    }

    private void show(String variable) {
        program.expect(load(new Place(variable, List.of())));
        emit("SHOW");
    }

    private void change(Place place, Consumer<List<Copied>> change) {
        replace(place, valueAt(place).changed(change));
    }

    private void replace(Place place, Copied value) {
        homeOf(place.variable()).put(place.variable(), valueOf(place.variable()).with(place.path(), value));
    }

    private Copied valueAt(Place place) {
        return valueOf(place.variable()).at(place.path());
    }

    private Copied valueOf(String variable) {
        return homeOf(variable).get(variable);
    }

    private Map<String, Copied> homeOf(String variable) {
        return isGlobal(variable) ? program.globals : locals;
    }

    private List<String> variables() {
        Stream<String> globals = program.globals.keySet().stream().filter(global -> !hidden.contains(global));
        return Stream.concat(locals.keySet().stream(), globals).toList();
    }

    private Set<String> frozenGlobals() {
        return frozen.stream().filter(RandomBody::isGlobal).collect(Collectors.toSet());
    }

    private static boolean isGlobal(String variable) {
        return RandomProgram.GLOBALS.contains(variable);
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private void emit(String... instructions) {
        for (String instruction : instructions) {
            code.append("  ").append(instruction).append('\n');
        }
    }
}
