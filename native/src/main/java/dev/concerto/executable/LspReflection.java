package dev.concerto.executable;

import dev.concerto.launcher.lsp.EditorConnection;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.Executable;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import org.graalvm.nativeimage.hosted.Feature;
import org.graalvm.nativeimage.hosted.RuntimeProxyCreation;
import org.graalvm.nativeimage.hosted.RuntimeReflection;

/**
 * Registers LSP4J's message classes and service interfaces for reflection. The library ships no native-image metadata.
 */
public final class LspReflection implements Feature {
    private static final String LIBRARY = "org.eclipse.lsp4j.";

    @Override
    public void beforeAnalysis(BeforeAnalysisAccess access) {
        for (Path jar : access.getApplicationClassPath()) {
            if (jar.getFileName().toString().startsWith("org.eclipse.lsp4j")) {
                classesIn(jar).stream()
                        .map(access::findClassByName)
                        .filter(Objects::nonNull)
                        .forEach(LspReflection::register);
            }
        }
        Class<?> connection = EditorConnection.class;
        RuntimeReflection.register(connection);
        RuntimeReflection.register(connection.getDeclaredMethods());
        RuntimeProxyCreation.register(
                access.findClassByName(LIBRARY + "services.LanguageClient"),
                access.findClassByName(LIBRARY + "jsonrpc.Endpoint"));
    }

    private static List<String> classesIn(Path jar) {
        try (JarFile file = new JarFile(jar.toFile())) {
            return file.stream()
                    .map(JarEntry::getName)
                    .filter(name -> name.startsWith("org/") && name.endsWith(".class"))
                    .map(name -> name.substring(0, name.lastIndexOf('.')).replace('/', '.'))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void register(Class<?> type) {
        RuntimeReflection.register(type);
        RuntimeReflection.register(type.getDeclaredFields());
        RuntimeReflection.register(type.getDeclaredConstructors());
        // LSP4J calls service methods reflectively, and validates required fields through a message's getters.
        RuntimeReflection.register(Arrays.stream(type.getDeclaredMethods())
                .filter(method ->
                        type.isInterface() || type.isEnum() || method.getName().startsWith("get"))
                .toArray(Executable[]::new));
    }
}
