package dev.concerto.compiler.syntax.parser;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.concerto.compiler.syntax.Item;
import dev.concerto.compiler.syntax.SyntaxTree;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ParserTest {
    @ParameterizedTest
    @CsvSource(delimiter = '→', quoteCharacter = '§', textBlock = """
            1 + 2 * 3 - 4 → (Binary SUBTRACT (Binary ADD 1 (Binary MULTIPLY 2 3)) 4)
            -2 ** 3 ** -1 → (Negate (Binary POWER 2 (Binary POWER 3 (Negate 1))))
            -9223372036854775808 → -9223372036854775808
            [0xFF, 0b1_0, 0o17, 1_000.5, 2e3,] → (ArrayOf [255 2 15 1000.5 2000.0])
            a || b && c == d < e → (Binary OR a (Binary AND b (Binary EQUAL c (Binary LESS d e))))
            x in 1..n + 1 → (Binary IN x (RangeOf 1 (Binary ADD n 1)))
            xs[..=2][1..] → (Index (Index xs (RangeOf 2 yes)) (RangeOf 1))
            pair.0.1 → (Field (Field pair 0) 1)
            5.to_string() → (MethodCall 5 to_string)
            n as Float * 1.5 → (Binary MULTIPLY (Cast n Float) 1.5)
            x as Int < y → (Binary LESS (Cast x Int) y)
            x as Array<Int> → (Cast x Array[Int])
            f<T>(x) → (Call f [T] [x])
            f::<T>(x) → (Call f [T] [x])
            x.m<A<B>>(in: 1) → (MethodCall x m [A[B]] [(Argument in 1)])
            f(a < b, c > (d)) → (Call f [(Binary LESS a b) (Binary GREATER c (Group d))])
            a? ?? b → (Binary COALESCE (Propagate a) b)
            a?? → (Propagate (Propagate a))
            a ?? b |> f()? |> g → (Pipe (Pipe (Binary COALESCE a b) (Propagate (Call f))) g)
            await f()?.text → (Field (Propagate (Await (Call f))) text)
            f().await? → (Propagate (Await (Call f)))
            a = b += 1 → (Assign a (Assign b ADD 1))
            {} → (MapOf)
            { a } → (Block a)
            { type: 1, f(x): 2 } → (MapOf [(Entry type 1) (Entry (Call f [x]) 2)])
            { k.name: 1 } → (MapOf [(Entry (Field k name) 1)])
            P { x, if: 1, ..p } → (StructOf P [(Setting x x) (Setting if 1)] p)
            if a == B { c } else if d {} → (If (Binary EQUAL a B) (Block c) (If d (Block)))
            || {} → (Closure (Block))
            |a||(b, c): T| a → (Closure [(ClosureParam a)] (Closure [(ClosureParam (Tuple [b c]) T)] a))
            { if a {} -1 } → (Block [(Evaluate (If a (Block)))] (Negate 1))
            { match a {}.b } → (Block (Field (Match a) b))
            'a: loop { break 'a 'b c' } → (Loop a (Block (Break a <b c>)))
            'note: for you' → <note: for you>
            while let Some(x) = y {} → (Loop (Matches (Variant Some [x]) y) (Block))
            for i in 0.. {} → (For i (RangeOf 0) (Block))
            match a { n @ -1..=5 | X::Y => {} [h, ..t, z] if h => return, } → (Match a [(Arm (Or [(Binding n (Between -1 5 yes)) (Variant X::Y)]) (Block)) (Arm (Array [h] t [z]) h (Return))])
            match a { P { x, y: V(..), .. } => throw x } → (Match a [(Arm (Struct P [(Field x x) (Field y (Variant V yes))] yes) (Throw x))])
            try {} catch E(e) {} catch e {} → (Try (Block) [(Catch E e (Block)) (Catch e (Block))])
            race (model, parallel for db in stage { mock }) → (Race [model (ParallelFor db stage (Block mock))])
            listen A.execute(p) { "x" => |m| {} } → (Listen (MethodCall A execute [p]) [(Handler x (Closure [(ClosureParam m)] (Block)))])
            "a${"b${c}"}${ {"k": 1} }" → (Template [<a> (Template [<b> c]) (MapOf [(Entry <k> 1)])])
            "\\${a} \\u{41}" → <${a} A>
            r##"a"#\\n"## → <a"#\\n>
            """)
    void readsExpressions(String source, String tree) {
        assertEquals(tree, Trees.show(Trees.expression(source)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '→', quoteCharacter = '§', textBlock = """
            use a::{self, b::{c as d, *}}; → (Use [(Import a) (Import a::b::c d) (Import a::b yes)])
            @validate(f) schema S; → (Struct [(Decorator validate [f])] S yes)
            schema S<T> { @coerce fn?: "a" | "b" = x } → (Struct S yes [(TypeParam T)] [(Field [(Decorator coerce)] fn yes (Choice [a b]) x)])
            enum E { A, B(Int), C { x: T } } → (Enum E [(Variant A yes) (Variant B yes [(Field _0 Int)]) (Variant C [(Field x T)])])
            impl From<A> for B { fn match(mut self) {} } → (Impl From[A] B [(Function match MUTABLE (Block))])
            type F<T: A + B>= fn((T)) -> (); → (Alias F [(TypeParam T [A B])] (Function [T] (Tuple)))
            db d: Database<K, V> = x; → (Store HASHMAP d Database[K V] x)
            agent A { provider: p, model: "m" } → (Service AGENT A [(Setting provider p) (Setting model <m>)])
            tool T impl S { description: d, n: Int fn f(@p x: Int); } → (Service TOOL T [S] [(Setting description d)] [(Field n Int)] [(Function f NONE [(Param [(Decorator p)] x Int)])])
            pipeline P(i: Int) { stage a = i; stage b = a; } → (Pipeline P (Param i Int) [(Function a NONE [(Param i Int)] Any (Block i)) (Function b NONE [(Param a Any)] Any (Block a))])
            """)
    void readsItems(String source, String tree) {
        assertEquals(tree, Trees.show(Trees.parse(source).items().getFirst()));
    }

    @Test
    void tripleQuotesLoseTheIndentationOfTheirClosingLine() {
        String source = "'''\n    a ${b}  c\n      d\n  e\n\n    \\tf\n    '''".replace('\'', '"');
        assertEquals("(Template [<a > b <  c\n  d\ne\n\n\tf>])", Trees.show(Trees.expression(source)));
        assertEquals("<>", Trees.show(Trees.expression("'''\n  '''".replace('\'', '"'))));
        assertEquals("< a\n \"b\">", Trees.show(Trees.expression("''' a\n 'b''''".replace('\'', '"'))));
    }

    @Test
    void aFunctionMayBeNamedRace() {
        assertEquals(
                "(Block (Call race [1]))",
                Trees.show(Trees.parse("fn race(n: Int) {} race(1)").statements()));
    }

    @Test
    void keepsCommentsAndRanges() {
        SyntaxTree tree = Trees.parse("/// One\n/// Two\n@test pub fn f() { /* a /* b */ */ } // end");
        Item.Head head = tree.items().getFirst().head();
        assertEquals("One\nTwo", head.doc());
        assertEquals("@test pub fn f() { /* a /* b */ */ }", tree.file().textOf(head.range()));
        assertEquals(
                List.of("/// One", "/// Two", "/* a /* b */ */", "// end"),
                tree.comments().stream().map(tree.file()::textOf).toList());
    }
}
