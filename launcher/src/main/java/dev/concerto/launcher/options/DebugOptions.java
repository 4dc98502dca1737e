package dev.concerto.launcher.options;

import static java.util.Objects.requireNonNullElse;

import dev.concerto.launcher.session.CommandSession;
import dev.concerto.launcher.session.WrongUsage;
import dev.concerto.text.BadInput;
import dev.concerto.text.TextFiles;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.UnknownHostException;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** The flags that attach a debugger or the profiler. */
public final class DebugOptions {
    private static final int INSPECT_PORT = 9229;
    private static final int DAP_PORT = 4711;
    private static final Pattern ADDRESS = Pattern.compile("(?:([^:]*):)?(\\d{1,5})|([^:]*)");

    @Option(
            names = "--inspect",
            arity = "0..1",
            fallbackValue = "",
            preprocessor = AttachedValue.class,
            paramLabel = "HOST:PORT",
            description = "Wait for Chrome DevTools, on 127.0.0.1:" + INSPECT_PORT + " by default.")
    @Nullable
    String inspect;

    @Option(
            names = "--dap",
            arity = "0..1",
            fallbackValue = "",
            preprocessor = AttachedValue.class,
            paramLabel = "HOST:PORT",
            description = "Wait for an editor's debugger, on 127.0.0.1:" + DAP_PORT + " by default.")
    @Nullable
    String dap;

    @Option(names = "--cpusampler", description = "Report the time spent in each function.")
    boolean cpuSampler;

    /** Takes a value only after {@code =}, so that {@code --inspect FILE} does not read FILE as an address. */
    static final class AttachedValue implements CommandLine.IParameterPreprocessor {
        @Override
        @SuppressWarnings("JdkObsolete") // picocli's interface has a Stack
        public boolean preprocess(
                java.util.Stack<String> rest,
                CommandLine.Model.CommandSpec command,
                CommandLine.Model.ArgSpec option,
                Map<String, Object> info) {
            if (" ".equals(info.get("separator"))) {
                rest.push("");
            }
            return false;
        }
    }

    boolean pauses() {
        return inspect != null || dap != null;
    }

    /** Empty if no debugger or profiler was requested. */
    public Map<String, String> engineOptions(CommandSession session) {
        if (inspect != null && dap != null) {
            throw new WrongUsage("--inspect and --dap exclude each other");
        }
        Map<String, String> options = new HashMap<>();
        if (inspect != null) {
            options.put("inspect", freeAddress("--inspect", inspect, INSPECT_PORT, session));
            options.put("inspect.Secure", "false");
        }
        if (dap != null) {
            options.put("dap", freeAddress("--dap", dap, DAP_PORT, session));
            options.put("dap.WaitAttached", "true");
        }
        if (cpuSampler) {
            options.put("cpusampler", "true");
        }
        return options;
    }

    /** The debuggers print a Java stack trace if their port is in use, so this binds it first to check. */
    private static String freeAddress(String flag, String given, int defaultPort, CommandSession session) {
        Matcher parts = ADDRESS.matcher(given);
        int port = !parts.matches() ? -1 : parts.group(2) == null ? defaultPort : Integer.parseInt(parts.group(2));
        if (port != 0 && (port < 1024 || port > 65_535)) {
            throw new WrongUsage(flag
                    + " takes PORT or HOST:PORT, with a port from 1024 to 65535 or 0 for any, and not `" + given + "`");
        }
        String named = requireNonNullElse(parts.group(1), requireNonNullElse(parts.group(3), ""));
        String host = named.isEmpty() ? "127.0.0.1" : named;
        try (ServerSocket trial = new ServerSocket(port, 1, InetAddress.getByName(host))) {
            if (!trial.getInetAddress().isLoopbackAddress()) {
                session.tell("warning: whoever reaches " + host + ":" + trial.getLocalPort() + " can run code as you");
            }
            return host + ":" + trial.getLocalPort();
        } catch (UnknownHostException e) {
            throw new BadInput(flag + ": there is no host `" + host + "`");
        } catch (IOException e) {
            throw new BadInput("cannot listen on " + host + ":" + port + ": " + TextFiles.reason(e)
                    + "; choose another port with " + flag + "=PORT");
        }
    }
}
