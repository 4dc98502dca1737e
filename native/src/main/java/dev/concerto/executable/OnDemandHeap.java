package dev.concerto.executable;

import org.graalvm.nativeimage.ImageSingletons;
import org.graalvm.nativeimage.hosted.Feature;

/**
 * Has the heap take address space as it grows. By default the executable reserves 32 GB before it runs any of our code,
 * and so cannot start under {@code ulimit -v}. No option turns that off, so this picks the builder's other memory provider.
 */
public final class OnDemandHeap implements Feature {
    private static final String PACKAGE = "com.oracle.svm.core.os.";

    /** Oracle's edition compresses references, which need the heap in one piece. */
    @Override
    public boolean isInConfiguration(IsInConfigurationAccess access) {
        return !System.getProperty("java.vendor.version", "").startsWith("Oracle");
    }

    @Override
    public void afterRegistration(AfterRegistrationAccess access) {
        try {
            register(
                    Class.forName(PACKAGE + "CommittedMemoryProvider"),
                    Class.forName(PACKAGE + "OSCommittedMemoryProvider"));
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("this image builder has no memory provider that maps on demand", e);
        }
    }

    private static <T> void register(Class<T> key, Class<?> provider) throws ReflectiveOperationException {
        ImageSingletons.add(key, key.cast(provider.getConstructor().newInstance()));
    }
}
