package dev.concerto;

import com.oracle.truffle.api.CallTarget;
import com.oracle.truffle.api.TruffleLanguage;
import com.oracle.truffle.api.TruffleLanguage.ContextReference;
import com.oracle.truffle.api.TruffleLanguage.Env;
import com.oracle.truffle.api.instrumentation.ProvidedTags;
import com.oracle.truffle.api.instrumentation.StandardTags;
import com.oracle.truffle.api.nodes.ExecutableNode;
import dev.concerto.builtins.Builtins;
import dev.concerto.connectors.LiveHost;
import dev.concerto.connectors.http.SharedHttpClient;
import dev.concerto.connectors.people.Answerer;
import dev.concerto.connectors.people.JsonAnswerer;
import dev.concerto.connectors.people.TerminalAnswerer;
import dev.concerto.host.HostWrapper;
import dev.concerto.host.SystemAccess;
import dev.concerto.importers.ImportFormat;
import dev.concerto.interop.ForeignCode;
import dev.concerto.interop.LanguageView;
import dev.concerto.interop.TopScope;
import dev.concerto.loading.DebuggerExpressionNode;
import dev.concerto.loading.LoadFailure;
import dev.concerto.loading.LoadOptions;
import dev.concerto.loading.ProgramLoader;
import dev.concerto.loading.ProgramRoot;
import dev.concerto.nodes.debug.InspectableNode;
import dev.concerto.runtime.ConcertoContext;
import dev.concerto.runtime.calls.BuiltinTable;
import dev.concerto.runtime.io.RunSettings;
import org.graalvm.options.OptionDescriptors;
import org.jspecify.annotations.Nullable;

/**
 * The Truffle entry point: it creates contexts and parses sources. Nodes hold no context state, so the contexts of one
 * engine share them.
 */
@TruffleLanguage.Registration(
        id = ConcertoLanguage.ID,
        name = "Concerto",
        defaultMimeType = ConcertoLanguage.MIME_TYPE,
        characterMimeTypes = {
            ConcertoLanguage.MIME_TYPE,
            ConcertoLanguage.IR_MIME_TYPE,
            ImportFormat.OBJECTIR_MIME_TYPE,
            ImportFormat.MCODE_MIME_TYPE,
            ImportFormat.AGENTUS_MIME_TYPE
        },
        byteMimeTypes = ImportFormat.ARP_MIME_TYPE,
        fileTypeDetectors = ConcertoFileDetector.class,
        contextPolicy = TruffleLanguage.ContextPolicy.SHARED)
@ProvidedTags({StandardTags.RootTag.class, StandardTags.StatementTag.class, StandardTags.TryBlockTag.class})
public final class ConcertoLanguage extends TruffleLanguage<ConcertoContext> {
    public static final String ID = "concerto";
    public static final String MIME_TYPE = "application/x-concerto";
    public static final String IR_MIME_TYPE = "application/x-concerto-ir";

    public static final ContextReference<ConcertoContext> CONTEXT = ContextReference.create(ConcertoLanguage.class);
    private static final LanguageReference<ConcertoLanguage> LANGUAGE =
            LanguageReference.create(ConcertoLanguage.class);

    /** Static, so that the table is built along with the native image rather than at each start. */
    public static final BuiltinTable BUILTINS = Builtins.table();

    private final ForeignCode foreignCode = new ForeignCode(this);

    private final SharedHttpClient httpClient = new SharedHttpClient();
    private boolean shared;

    @Override
    protected void initializeMultipleContexts() {
        shared = true;
        httpClient.outliveContexts();
    }

    /** Whether its programs may serve several contexts. */
    public boolean isShared() {
        return shared;
    }

    public static ConcertoContext currentContext() {
        return CONTEXT.get(null);
    }

    public static LoadOptions loadOptions(Env env) {
        return new ConcertoOptions(env.getOptions()).forLoading();
    }

    /** The code object shared by all functions that other languages pass in. */
    public static ForeignCode foreignCode() {
        return LANGUAGE.get(null).foreignCode;
    }

    /**
     * Any thread may enter, to read values that a program returned. The scheduler lets only one run guest code at a
     * time.
     */
    @Override
    protected boolean isThreadAccessAllowed(Thread thread, boolean singleThreaded) {
        return true;
    }

    @Override
    protected Object getScope(ConcertoContext context) {
        return new TopScope(context);
    }

    @Override
    protected Object getLanguageView(ConcertoContext context, Object value) {
        return new LanguageView(value);
    }

    @Override
    protected ConcertoContext createContext(Env env) {
        RunSettings options = new ConcertoOptions(env.getOptions()).forRunning();
        return new ConcertoContext(
                env,
                options,
                machine -> new LiveHost(
                        machine, options.modelMode(), httpClient, answerer(options.audience(), machine, env)),
                hostWrapper(env));
    }

    private static @Nullable HostWrapper hostWrapper(Env env) {
        if (!env.isPolyglotBindingsAccessAllowed()) {
            return null;
        }
        // Truffle creates the polyglot bindings on the first export, but not on an import.
        env.exportSymbol(ID, null);
        Object bound = env.importSymbol(HostWrapper.BINDING);
        return bound != null && env.isHostObject(bound) && env.asHostObject(bound) instanceof HostWrapper wrapper
                ? wrapper
                : null;
    }

    /** Exports the top scope, so that another language can reach it without help from a Java host. */
    @Override
    protected void initializeContext(ConcertoContext context) {
        if (context.env().isPolyglotBindingsAccessAllowed()) {
            context.env().exportSymbol(ID, new TopScope(context));
        }
    }

    private static @Nullable Answerer answerer(RunSettings.Audience audience, SystemAccess machine, Env env) {
        return switch (audience) {
            case NOBODY -> null;
            case TERMINAL -> new TerminalAnswerer(machine, env.in());
            case JSON -> new JsonAnswerer(machine, env.in());
        };
    }

    @Override
    protected void finalizeContext(ConcertoContext context) {
        context.close();
    }

    @Override
    protected OptionDescriptors getOptionDescriptors() {
        return ConcertoOptions.descriptors();
    }

    @Override
    protected CallTarget parse(ParsingRequest request) {
        return new ProgramRoot(this, new ProgramLoader(this, request.getSource(), currentContext())).getCallTarget();
    }

    @Override
    protected ExecutableNode parse(InlineParsingRequest request) {
        InspectableNode place = InspectableNode.around(request.getLocation());
        if (place == null) {
            throw new LoadFailure("nothing can be evaluated in this frame", request.getSource());
        }
        return new DebuggerExpressionNode(this, request.getSource(), place);
    }
}
