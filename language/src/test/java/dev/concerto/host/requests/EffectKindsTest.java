package dev.concerto.host.requests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import dev.concerto.text.Json;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class EffectKindsTest {
    static Stream<Class<?>> requests() {
        return recordsBelow(Request.class).distinct().filter(type -> !Request.Resumption.class.isAssignableFrom(type));
    }

    private static Stream<Class<?>> recordsBelow(Class<?> type) {
        return type.isSealed()
                ? Stream.of(type.getPermittedSubclasses()).flatMap(EffectKindsTest::recordsBelow)
                : Stream.of(type);
    }

    @ParameterizedTest
    @MethodSource("requests")
    void aJournalsReaderFindsTheKindThatARequestDeclares(Class<?> request) {
        List<EffectKind> declared = EffectKinds.declaredIn(request).toList();
        assertFalse(declared.isEmpty(), "it has no constant of the type EffectKind");
        for (EffectKind kind : declared) {
            var recorded = new RecordedRequest(Json.object().put("kind", kind.word()));
            assertEquals(kind.resource(), recorded.kind().resource());
            assertEquals(kind.description().apply(recorded), recorded.describe());
        }
    }

    @Test
    void aKindOfALaterVersionIsStillNamed() {
        assertEquals(
                "the effect \"teleport\"", new RecordedRequest(Json.object().put("kind", "teleport")).describe());
    }
}
