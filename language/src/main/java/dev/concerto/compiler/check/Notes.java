package dev.concerto.compiler.check;

import dev.concerto.compiler.index.Call;
import dev.concerto.compiler.index.Index;
import dev.concerto.compiler.index.Meaning;
import dev.concerto.compiler.index.Mention;
import dev.concerto.compiler.index.Site;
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

/** Collects an {@link Index} while a program is checked. For a plain compilation it does nothing. */
final class Notes {
    private final boolean wanted;
    private final CheckerContext checker;
    private final List<Mention> mentions = new ArrayList<>();
    private final Map<Symbol, Site> declarations = new HashMap<>();
    private final Map<Site, String> fieldDocs = new HashMap<>();
    private final Map<Site, Site> promised = new HashMap<>();
    private final List<Call> calls = new ArrayList<>();
    private final List<Supplier<Stream<Meaning>>> offers = new ArrayList<>();

    Notes(CheckerContext checker, boolean wanted) {
        this.checker = checker;
        this.wanted = wanted;
    }

    Index index() {
        Map<String, Meaning> offered = new LinkedHashMap<>();
        List.copyOf(offers).stream().flatMap(Supplier::get).forEach(offer -> offered.putIfAbsent(offer.name(), offer));
        offered.remove(Index.CURSOR);
        return new Index(mentions, promised, calls, offers.isEmpty() ? null : List.copyOf(offered.values()));
    }

    /** Null for a name that the compiler has made up, such as that of a variant's first field. */
    static @Nullable Site siteOf(Scope scope, Name name) {
        Range range = name.range();
        boolean isWritten = range.end() - range.start() == name.text().length()
                && scope.file.text().startsWith(name.text(), range.start());
        return isWritten ? new Site(scope.file.name(), range) : null;
    }

    private void mention(Scope scope, Name name, @Nullable Site declaration, Supplier<Meaning> meaning) {
        Site site = siteOf(scope, name);
        if (site != null) {
            mentions.add(new Mention(site, name.text(), declaration, meaning));
        }
    }

    void declared(Scope scope, Name name, Symbol symbol) {
        if (wanted) {
            declarations.put(symbol, new Site(scope.file.name(), name.range()));
            symbol(scope, name, symbol);
        }
    }

    void declared(Scope scope, Item.Field field, Member member) {
        if (wanted && member.site() != null) {
            fieldDocs.put(member.site(), field.head().doc());
            field(scope, field.name(), member);
        }
    }

    void implemented(Symbol.Function method, Symbol.Function ofTrait) {
        Site given = declarations.get(method);
        Site promise = declarations.get(ofTrait);
        if (given != null && promise != null) {
            promised.put(given, promise);
        }
    }

    void symbol(Scope scope, Name name, Symbol symbol) {
        if (wanted) {
            Site ofFile = symbol instanceof Symbol.Module module
                    ? new Site(module.members.file.name(), new Range(0, 0))
                    : null;
            mention(scope, name, declarations.getOrDefault(symbol, ofFile), () -> new Meanings(checker).of(symbol));
        }
    }

    void variable(Scope scope, Name name, Local local) {
        if (wanted) {
            mention(scope, name, siteOf(scope, new Name(local.name(), local.range)), () -> Meanings.of(local));
        }
    }

    void parameter(Scope scope, Name name, Member param) {
        if (wanted) {
            mention(scope, name, param.site(), () -> Meanings.of(param, Meaning.Kind.VARIABLE, ""));
        }
    }

    void field(Scope scope, Name name, Member field) {
        if (wanted) {
            mention(scope, name, field.site(), () -> meaningOf(field));
        }
    }

    Meaning meaningOf(Member field) {
        return Meanings.of(field, Meaning.Kind.FIELD, fieldDocs.getOrDefault(field.site(), ""));
    }

    void builtin(Scope scope, Name name, Signature method) {
        if (wanted) {
            mention(scope, name, null, () -> new Meanings(checker).of(method));
        }
    }

    void call(Scope scope, Range range, Callable callee, List<Expr.Argument> arguments, int[] positions) {
        if (!wanted) {
            return;
        }
        List<Call.Argument> given = new ArrayList<>();
        for (Expr.Argument argument : arguments) {
            int position = positions[given.size()];
            Name name = argument.name();
            if (name != null && position >= 0) {
                parameter(scope, name, callee.params().get(position));
            }
            given.add(new Call.Argument((name == null ? argument.value().range() : name.range()).start(), position));
        }
        calls.add(new Call(new Site(scope.file.name(), range), given, () -> Meanings.shown(callee)));
    }

    /** If the name is the one being typed, notes what it could become. Of two offers of one name, the first counts. */
    void offer(Name name, Function<Offers, Stream<Meaning>> meanings) {
        if (wanted && name.text().equals(Index.CURSOR)) {
            offers.add(() -> meanings.apply(new Offers(checker)));
        }
    }

    /** The variables are taken at once, as they go out of view. */
    void offerVariables(Name name, Locals locals) {
        if (wanted && name.text().equals(Index.CURSOR)) {
            List<Local> innermostFirst = locals.inView().reversed();
            offers.add(() -> innermostFirst.stream().map(Meanings::of));
        }
    }

    /** For a place that knows only the names that it takes. */
    void offerWords(Name name, Supplier<Collection<String>> words) {
        if (offers.isEmpty()) {
            offer(name, _ -> words.get().stream().map(word -> new Meaning(word, Meaning.Kind.WORD, "", "")));
        }
    }
}
