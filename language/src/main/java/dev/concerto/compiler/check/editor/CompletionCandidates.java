package dev.concerto.compiler.check.editor;

import static java.util.Objects.requireNonNull;

import dev.concerto.compiler.check.context.CheckerContext;
import dev.concerto.compiler.check.expressions.AccessChecker;
import dev.concerto.compiler.check.expressions.CallChecker;
import dev.concerto.compiler.check.expressions.MethodCallChecker;
import dev.concerto.compiler.check.names.NameResolver;
import dev.concerto.compiler.check.names.Scope;
import dev.concerto.compiler.check.names.StandardWords;
import dev.concerto.compiler.check.names.Symbol;
import dev.concerto.compiler.check.names.UnknownNameReporter;
import dev.concerto.compiler.check.types.Type;
import dev.concerto.compiler.check.types.TypedMember;
import dev.concerto.compiler.index.NameDescription;
import dev.concerto.library.Library;
import dev.concerto.text.TypeRef;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Lists the completions for the name at the cursor. */
public record CompletionCandidates(CheckerContext checker) {
    /** The fields and methods that can follow a dot. */
    public Stream<NameDescription> members(Scope from, Type type) {
        NameDescriber meanings = new NameDescriber(checker);
        Stream<NameDescription> own = checker.implementations.namesFor(type).stream()
                .map(name -> requireNonNull(checker.implementations.find(type, name)))
                .filter(method -> (method.hasSelf() || CallChecker.isOwnOfService(method))
                        && NameResolver.isVisible(method, from))
                .map(meanings::of);
        Stream<NameDescription> builtin = Library.STANDARD.methodsOf(MethodCallChecker.libraryTypeOf(type)).stream()
                .map(meanings::of);
        Type holder = type.is(AccessChecker.MESSAGE) ? type.part(0) : type;
        Stream<NameDescription> positions = IntStream.range(
                        0, type.is(TypeRef.TUPLE) ? type.parts().size() : 0)
                .mapToObj(i -> NameDescriber.of(
                        new TypedMember(Integer.toString(i), type.part(i)), NameDescription.Kind.FIELD, ""));
        return Stream.of(
                        positions,
                        fields(from, checker.signatures.fieldsOf(holder), holder.declaration()),
                        own,
                        builtin)
                .flatMap(Function.identity());
    }

    public Stream<NameDescription> fields(Scope from, Map<String, TypedMember> fields, @Nullable Symbol owner) {
        return fields.values().stream()
                .filter(field -> field.isVisible(from, owner))
                .map(checker.indexRecorder::meaningOf);
    }

    /**
     * The path segments that can follow {@code container}, or start a path. {@code noun} is the kind of item expected.
     */
    public Stream<NameDescription> segments(Scope from, @Nullable Symbol container, String noun) {
        Stream<String> names = container == null
                ? Stream.concat(UnknownNameReporter.inView(from).stream(), Stream.of("std"))
                : Stream.concat(
                        new UnknownNameReporter(checker).membersOf(container).stream(),
                        StandardWords.OUTSIDE_FUNCTIONS.stream());
        boolean wantsType = noun.equals("type") || noun.equals("trait");
        return names.filter(name -> !name.contains("::"))
                .flatMap(name -> checker.nameResolver.named(from, container, name).stream()
                        .filter(symbol -> NameResolver.isVisible(symbol, from)
                                && !(symbol instanceof Symbol.Function test && test.isTest()))
                        .map(new NameDescriber(checker)::of)
                        .map(meaning -> new NameDescription(name, meaning.kind(), meaning.signature(), meaning.doc())))
                .filter(meaning -> !wantsType || isOnTheWayToAType(meaning.kind()));
    }

    private static boolean isOnTheWayToAType(NameDescription.Kind kind) {
        return switch (kind) {
            case TYPE, ENUM, TRAIT, MODULE -> true;
            default -> false;
        };
    }
}
