package dev.concerto.compiler.check.names;

import dev.concerto.compiler.check.context.CheckerContext;
import dev.concerto.compiler.check.types.Type;
import dev.concerto.compiler.syntax.Name;
import dev.concerto.library.BuiltinType;
import dev.concerto.library.Library;
import dev.concerto.library.Signature;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reports a path segment that does not resolve, with a suggestion. */
public record UnknownNameReporter(CheckerContext checker) {
    private static final Map<String, String> EMPTY_VALUES = Map.of("String", "\"\"", "Array", "[]");

    void report(
            Scope from, @Nullable Symbol container, Name name, String noun, Supplier<Collection<String>> alsoInView) {
        String text = name.text();
        String unknown = "there is no " + noun + " `" + text + "`";
        if (container != null) {
            boolean erased = container instanceof Symbol.TypeName alias && alias.type.get() instanceof Type.Parameter;
            String message = erased
                    ? "nothing can be called through the type parameter `" + container.name()
                            + "`: types are not kept at run time"
                    : "`" + container.name() + "` has no member `" + text + "`";
            String literal = text.equals("new") ? EMPTY_VALUES.get(container.name()) : null;
            if (literal != null) {
                checker.report.error(from, name.range(), message, "an empty one is written `" + literal + "`");
            } else {
                checker.report.unknown(from, name, message, () -> membersOf(container));
            }
        } else if (StandardWords.MODULES.contains("std::" + text) && noun.startsWith("module")) {
            checker.report.error(
                    from, name.range(), unknown, "add `use std::" + text + ";`, or write `std::" + text + "`");
        } else if (StandardWords.FOREIGN_TYPES.containsKey(text)) {
            checker.report.error(
                    from, name.range(), unknown, "did you mean `" + StandardWords.FOREIGN_TYPES.get(text) + "`?");
        } else {
            checker.report.unknown(
                    from,
                    name,
                    unknown,
                    () -> Stream.concat(alsoInView.get().stream(), inView(from).stream())
                            .toList());
        }
    }

    /** The names in scope, and the full paths of the library's functions. */
    public static List<String> inView(Scope from) {
        return Stream.of(
                        from.namesInView(),
                        StandardWords.TYPES.keySet(),
                        Set.of(StandardWords.NONE),
                        Library.STANDARD.types().stream().map(BuiltinType::name).toList(),
                        Library.STANDARD.functions().stream()
                                .map(Signature::name)
                                .toList())
                .flatMap(Collection::stream)
                .toList();
    }

    public Collection<String> membersOf(Symbol container) {
        return switch (container) {
            case Symbol.Module module -> module.members.namesInView();
            case Symbol.Data data ->
                Stream.concat(data.variants.keySet().stream(), checker.implementations.namesFor(data.fresh()).stream())
                        .toList();
            case Symbol.Service service -> checker.implementations.namesFor(service.type());
            case Symbol.TypeName alias
            when alias.type.get().declaration() instanceof Symbol.Data data -> membersOf(data);
            default ->
                Stream.concat(
                                StandardWords.MODULES.stream().sorted(),
                                Library.STANDARD.functions().stream().map(Signature::name))
                        .filter(path -> path.startsWith(container.name() + "::"))
                        .map(path -> path.substring(container.name().length() + 2))
                        .toList();
        };
    }
}
