package dev.concerto.host.requests;

import static java.util.Objects.requireNonNull;

import java.lang.reflect.Field;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds a kind by its word in a journal. It collects the constants of the sealed hierarchy, so no list is kept by hand. */
final class EffectKinds {
    /** Requests that share a word, as those of {@code std::http} and HttpTool do, also share its description. */
    private static final Map<String, EffectKind> BY_WORD = declaredIn(Request.class)
            .collect(Collectors.toUnmodifiableMap(EffectKind::word, kind -> kind, (first, _) -> first));

    private EffectKinds() {}

    static @Nullable EffectKind named(String word) {
        return BY_WORD.get(word);
    }

    static Stream<EffectKind> declaredIn(Class<?> type) {
        return type.isSealed()
                ? Stream.of(type.getPermittedSubclasses()).flatMap(EffectKinds::declaredIn)
                : Stream.of(type.getDeclaredFields())
                        .filter(field -> field.getType() == EffectKind.class)
                        .map(EffectKinds::valueOf);
    }

    private static EffectKind valueOf(Field constant) {
        try {
            return (EffectKind) requireNonNull(constant.get(null));
        } catch (IllegalAccessException e) {
            throw new LinkageError(constant + " must not be private", e);
        }
    }
}
