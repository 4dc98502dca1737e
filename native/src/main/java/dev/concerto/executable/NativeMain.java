package dev.concerto.executable;

import dev.concerto.launcher.Main;
import org.graalvm.nativeimage.RuntimeOptions;
import org.graalvm.nativeimage.VMRuntime;

/** The entry point of the native executable. It applies the JVM options that also exist in a native image. */
public final class NativeMain {
    private static final String VARIABLE = "CONCERTO_JAVA_OPTS";

    private NativeMain() {}

    public static void main(String[] args) {
        fitHeapToAddressSpace();
        String options = System.getenv(VARIABLE);
        if (options != null && !options.isBlank()) {
            for (String option : options.strip().split("\\s+", -1)) {
                try {
                    apply(option);
                } catch (IllegalArgumentException _) {
                    System.err.println("warning: the native executable ignores `" + option + "` in " + VARIABLE);
                }
            }
        }
        VMRuntime.initialize(); // Installs the signal handlers. An image that parses no options leaves this to us.
        Main.main(args);
    }

    /** The rest is for stacks and code. A heap that met the limit itself could fail in the middle of a collection. */
    private static void fitHeapToAddressSpace() {
        long limit = AddressSpaceLimit.ofProcess();
        if (limit == Long.MAX_VALUE) {
            return;
        }
        System.setProperty("concerto.addressSpace", Long.toString(limit));
        if (limit / 3 < Runtime.getRuntime().maxMemory()) {
            set("MaxHeapSize", Long.toString(limit / 3));
        }
    }

    private static void apply(String option) {
        String[] parts = option.split("=", 2);
        String value = parts.length > 1 ? parts[1] : "";
        if (option.startsWith("-D")) {
            System.setProperty(parts[0].substring(2), value);
        } else if (option.startsWith("-Xmx")) {
            set("MaxHeapSize", option.substring(4));
        } else if (option.startsWith("-Xms")) {
            set("MinHeapSize", option.substring(4));
        } else if (option.startsWith("-Xmn")) {
            set("MaxNewSize", option.substring(4));
        } else if (option.startsWith("-XX:+") || option.startsWith("-XX:-")) {
            set(option.substring(5), Boolean.toString(option.charAt(4) == '+'));
        } else if (option.startsWith("-XX:")) {
            set(parts[0].substring(4), value);
        } else {
            throw new IllegalArgumentException(option);
        }
    }

    private static void set(String name, String value) {
        RuntimeOptions.Descriptor descriptor = RuntimeOptions.getDescriptor(name);
        if (descriptor == null) {
            throw new IllegalArgumentException(name);
        }
        RuntimeOptions.set(name, descriptor.convertValue(value));
    }
}
