package dev.concerto.compiler.check;

import static java.util.Objects.requireNonNull;

import dev.concerto.compiler.index.Meaning;
import dev.concerto.library.Library;
import dev.concerto.text.TypeRef;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a name that is being typed could become. */
record Offers(CheckerContext checker) {
    /** After a dot. */
    Stream<Meaning> members(Scope from, Type type) {
        Meanings meanings = new Meanings(checker);
        Stream<Meaning> own = checker.implementations.namesFor(type).stream()
                .map(name -> requireNonNull(checker.implementations.find(type, name)))
                .filter(method -> (method.hasSelf() || Calls.isOwnOfService(method)) && Paths.isVisible(method, from))
                .map(meanings::of);
        Stream<Meaning> builtin = Library.STANDARD.methodsOf(MethodCalls.libraryTypeOf(type)).stream()
                .map(meanings::of);
        Type holder = type.is(Access.MESSAGE) ? type.part(0) : type;
        Stream<Meaning> positions = IntStream.range(
                        0, type.is(TypeRef.TUPLE) ? type.parts().size() : 0)
                .mapToObj(i -> Meanings.of(new Member(Integer.toString(i), type.part(i)), Meaning.Kind.FIELD, ""));
        return Stream.of(
                        positions,
                        fields(from, checker.signatures.fieldsOf(holder), holder.declaration()),
                        own,
                        builtin)
                .flatMap(Function.identity());
    }

    Stream<Meaning> fields(Scope from, Map<String, Member> fields, @Nullable Symbol owner) {
        return fields.values().stream()
                .filter(field -> field.isVisible(from, owner))
                .map(checker.notes::meaningOf);
    }

    /** In a path, after {@code container} or at its start. {@code noun} says what the whole path must name. */
    Stream<Meaning> segments(Scope from, @Nullable Symbol container, String noun) {
        Stream<String> names = container == null
                ? Stream.concat(UnknownNames.inView(from).stream(), Stream.of("std"))
                : Stream.concat(
                        new UnknownNames(checker).membersOf(container).stream(),
                        StandardWords.OUTSIDE_FUNCTIONS.stream());
        boolean wantsType = noun.equals("type") || noun.equals("trait");
        return names.filter(name -> !name.contains("::"))
                .flatMap(name -> checker.paths.named(from, container, name).stream()
                        .filter(symbol -> Paths.isVisible(symbol, from)
                                && !(symbol instanceof Symbol.Function test && test.isTest()))
                        .map(new Meanings(checker)::of)
                        .map(meaning -> new Meaning(name, meaning.kind(), meaning.signature(), meaning.doc())))
                .filter(meaning -> !wantsType || isOnTheWayToAType(meaning.kind()));
    }

    private static boolean isOnTheWayToAType(Meaning.Kind kind) {
        return switch (kind) {
            case TYPE, ENUM, TRAIT, MODULE -> true;
            default -> false;
        };
    }
}
