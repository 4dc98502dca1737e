package dev.concerto.compiler.check.editor;

import dev.concerto.compiler.check.context.CheckerContext;
import dev.concerto.compiler.check.expressions.LocalScopes;
import dev.concerto.compiler.check.names.Scope;
import dev.concerto.compiler.check.names.Symbol;
import dev.concerto.compiler.check.program.LocalVariable;
import dev.concerto.compiler.check.types.CallSignature;
import dev.concerto.compiler.check.types.TypedMember;
import dev.concerto.compiler.index.FileRange;
import dev.concerto.compiler.index.IndexedCall;
import dev.concerto.compiler.index.NameDescription;
import dev.concerto.compiler.index.NameIndex;
import dev.concerto.compiler.index.NameOccurrence;
import dev.concerto.compiler.syntax.Expr;
import dev.concerto.compiler.syntax.Item;
import dev.concerto.compiler.syntax.Name;
import dev.concerto.compiler.syntax.Range;
import dev.concerto.library.Signature;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Builds a {@link NameIndex} while a program is checked for an editor. In a plain compilation it does nothing. */
public final class IndexRecorder {
    private final boolean wanted;
    private final CheckerContext checker;
    private final List<NameOccurrence> mentions = new ArrayList<>();
    private final Map<Symbol, FileRange> declarations = new HashMap<>();
    private final Map<FileRange, String> fieldDocs = new HashMap<>();
    private final Map<FileRange, FileRange> traitMethods = new HashMap<>();
    private final List<IndexedCall> calls = new ArrayList<>();
    private final List<Supplier<Stream<NameDescription>>> offers = new ArrayList<>();

    public IndexRecorder(CheckerContext checker, boolean wanted) {
        this.checker = checker;
        this.wanted = wanted;
    }

    public NameIndex index() {
        Map<String, NameDescription> offered = new LinkedHashMap<>();
        List.copyOf(offers).stream().flatMap(Supplier::get).forEach(offer -> offered.putIfAbsent(offer.name(), offer));
        offered.remove(NameIndex.CURSOR);
        return new NameIndex(mentions, traitMethods, calls, offers.isEmpty() ? null : List.copyOf(offered.values()));
    }

    /** Null for a name that the compiler generated, such as that of a variant's positional field. */
    public static @Nullable FileRange siteOf(Scope scope, Name name) {
        Range range = name.range();
        boolean isWritten = range.end() - range.start() == name.text().length()
                && scope.file.text().startsWith(name.text(), range.start());
        return isWritten ? new FileRange(scope.file.name(), range) : null;
    }

    private void mention(Scope scope, Name name, @Nullable FileRange declaration, Supplier<NameDescription> meaning) {
        FileRange site = siteOf(scope, name);
        if (site != null) {
            mentions.add(new NameOccurrence(site, name.text(), declaration, meaning));
        }
    }

    public void declared(Scope scope, Name name, Symbol symbol) {
        if (wanted) {
            declarations.put(symbol, new FileRange(scope.file.name(), name.range()));
            symbol(scope, name, symbol);
        }
    }

    public void declared(Scope scope, Item.Field field, TypedMember member) {
        if (wanted && member.site() != null) {
            fieldDocs.put(member.site(), field.head().doc());
            field(scope, field.name(), member);
        }
    }

    public void implemented(Symbol.Function method, Symbol.Function ofTrait) {
        FileRange given = declarations.get(method);
        FileRange promise = declarations.get(ofTrait);
        if (given != null && promise != null) {
            traitMethods.put(given, promise);
        }
    }

    public void symbol(Scope scope, Name name, Symbol symbol) {
        if (wanted) {
            FileRange ofFile = symbol instanceof Symbol.Module module
                    ? new FileRange(module.members.file.name(), new Range(0, 0))
                    : null;
            mention(
                    scope,
                    name,
                    declarations.getOrDefault(symbol, ofFile),
                    () -> new NameDescriber(checker).of(symbol));
        }
    }

    public void variable(Scope scope, Name name, LocalVariable local) {
        if (wanted) {
            mention(scope, name, siteOf(scope, new Name(local.name(), local.range)), () -> NameDescriber.of(local));
        }
    }

    public void parameter(Scope scope, Name name, TypedMember param) {
        if (wanted) {
            mention(scope, name, param.site(), () -> NameDescriber.of(param, NameDescription.Kind.VARIABLE, ""));
        }
    }

    public void field(Scope scope, Name name, TypedMember field) {
        if (wanted) {
            mention(scope, name, field.site(), () -> meaningOf(field));
        }
    }

    NameDescription meaningOf(TypedMember field) {
        return NameDescriber.of(field, NameDescription.Kind.FIELD, fieldDocs.getOrDefault(field.site(), ""));
    }

    public void builtin(Scope scope, Name name, Signature method) {
        if (wanted) {
            mention(scope, name, null, () -> new NameDescriber(checker).of(method));
        }
    }

    public void call(Scope scope, Range range, CallSignature callee, List<Expr.Argument> arguments, int[] positions) {
        if (!wanted) {
            return;
        }
        List<IndexedCall.Argument> given = new ArrayList<>();
        for (Expr.Argument argument : arguments) {
            int position = positions[given.size()];
            Name name = argument.name();
            if (name != null && position >= 0) {
                parameter(scope, name, callee.params().get(position));
            }
            given.add(new IndexedCall.Argument(
                    (name == null ? argument.value().range() : name.range()).start(), position));
        }
        calls.add(new IndexedCall(new FileRange(scope.file.name(), range), given, () -> NameDescriber.shown(callee)));
    }

    /**
     * Records completions if {@code name} is the one at the cursor. Of two completions with the same name, the first
     * wins.
     */
    public void offer(Name name, Function<CompletionCandidates, Stream<NameDescription>> meanings) {
        if (wanted && name.text().equals(NameIndex.CURSOR)) {
            offers.add(() -> meanings.apply(new CompletionCandidates(checker)));
        }
    }

    /** Copies the variables now, since they will be out of scope when the completions are computed. */
    public void offerVariables(Name name, LocalScopes locals) {
        if (wanted && name.text().equals(NameIndex.CURSOR)) {
            List<LocalVariable> innermostFirst = locals.inView().reversed();
            offers.add(() -> innermostFirst.stream().map(NameDescriber::of));
        }
    }

    /** Records completions that are plain words, with no signature or documentation. */
    public void offerWords(Name name, Supplier<Collection<String>> words) {
        if (offers.isEmpty()) {
            offer(
                    name,
                    _ -> words.get().stream()
                            .map(word -> new NameDescription(word, NameDescription.Kind.WORD, "", "")));
        }
    }
}
