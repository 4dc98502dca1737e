package dev.concerto.nativeimage;

import java.util.List;
import org.graalvm.nativeimage.hosted.Feature;
import org.graalvm.nativeimage.hosted.RuntimeReflection;

/** Keeps the MCP SDK's messages open to Jackson in a native image. The SDK brings no metadata of its own. */
public final class McpReflection implements Feature {
    private static final List<String> SCHEMAS = List.of(
            "io.modelcontextprotocol.spec.McpSchema",
            "io.modelcontextprotocol.modern.McpSchema",
            "io.modelcontextprotocol.modern.JsonRpc");

    @Override
    public void beforeAnalysis(BeforeAnalysisAccess access) {
        SCHEMAS.forEach(name -> register(access.findClassByName(name)));
    }

    private static void register(Class<?> type) {
        RuntimeReflection.register(type);
        RuntimeReflection.register(type.getDeclaredConstructors());
        RuntimeReflection.register(type.getDeclaredMethods());
        RuntimeReflection.register(type.getDeclaredFields());
        if (type.isRecord()) {
            RuntimeReflection.registerAllRecordComponents(type);
        }
        for (Class<?> nested : type.getDeclaredClasses()) {
            if (!nested.getSimpleName().endsWith("Builder")) {
                register(nested);
            }
        }
    }
}
