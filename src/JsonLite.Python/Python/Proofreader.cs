using IronPython.Compiler;
using IronPython.Compiler.Ast;
using JsonLite.Text;
using Microsoft.Scripting;
using Microsoft.Scripting.Hosting;
using Microsoft.Scripting.Hosting.Providers;
using Microsoft.Scripting.Runtime;

namespace JsonLite.Python;

/// <summary>
/// Finds the slips that give an expression the same verdict for every value. Python would find a misspelt name only
/// when it runs, and the mismatch would then satisfy any negation.
/// </summary>
internal sealed class Proofreader(Interpreter python) : PythonWalker
{
    // These are the value, and the variables of lambdas and comprehensions.
    private readonly HashSet<string> _boundNames = [Interpreter.ValueName];
    private readonly List<string> _usedNames = [];
    private readonly List<MemberExpression> _usedAttributes = [];

    /// <exception cref="FormatException">The expression has such a slip.</exception>
    public static void Check(ScriptSource source, Interpreter python)
    {
        var tree = Parse(source, python);
        if (tree.Body is ReturnStatement { Expression: TupleExpression })
        {
            throw new FormatException("a comma makes a tuple, which is always true. Join conditions with \"and\"");
        }

        var reader = new Proofreader(python);
        tree.Walk(reader);
        reader.CheckNames();
        reader.CheckAttributes();
    }

    public override void PostWalk(NameExpression node) => _usedNames.Add(node.Name);

    public override void PostWalk(MemberExpression node) => _usedAttributes.Add(node);

    public override void PostWalk(Parameter node) => _boundNames.Add(node.Name);

    public override void PostWalk(ComprehensionFor node) => BindNamesIn(node.Left);

    // A generator expression is parsed as a function with a loop.
    public override void PostWalk(ForStatement node) => BindNamesIn(node.Left);

    private static PythonAst Parse(ScriptSource source, Interpreter python)
    {
        var unit = HostingHelpers.GetSourceUnit(source);
        var context = new CompilerContext(unit, python.Engine.GetCompilerOptions(), ErrorSink.Default);
        using var parser = Parser.CreateParser(context, new IronPython.Runtime.PythonOptions());
        return parser.ParseTopExpression();
    }

    private static string SuggestName(string unknown, HashSet<string> known)
    {
        // JSON's null is too far from None to be found as a misspelling.
        if (unknown == "null")
        {
            return " Did you mean \"None\"?";
        }

        return Spelling.Suggest(unknown, known);
    }

    private static void RequireAttribute(string attribute, IReadOnlySet<string> known, string problem)
    {
        if (!known.Contains(attribute))
        {
            var suggestion = Spelling.Suggest(attribute, known);
            throw new FormatException($"{problem}.{suggestion}");
        }
    }

    // The target of a loop can hold several names, as in "for key, item in value.items()".
    private void BindNamesIn(Node target)
    {
        var reader = new Proofreader(python);
        target.Walk(reader);
        _boundNames.UnionWith(reader._usedNames);
    }

    private void CheckNames()
    {
        HashSet<string> known = [.. _boundNames, .. python.Globals.Keys, .. python.Builtins];
        var unknown = _usedNames.Find(name => !known.Contains(name));
        if (unknown is not null)
        {
            var suggestion = SuggestName(unknown, known);
            throw new FormatException($"the name \"{unknown}\" is not defined.{suggestion}");
        }
    }

    private void CheckAttributes()
    {
        // An imported module can have any attribute.
        if (_usedNames.Contains("__import__"))
        {
            return;
        }

        foreach (var access in _usedAttributes)
        {
            CheckAttribute(access);
        }
    }

    // The attributes of a global, such as math, are known exactly. Any other owner may be a value of any type.
    private void CheckAttribute(MemberExpression access)
    {
        var attribute = access.Name;
        if (access.Target is NameExpression owner && IsGlobal(owner.Name))
        {
            var known = python.AttributesOf(python.Globals[owner.Name]);
            RequireAttribute(attribute, known, $"{owner.Name} has no attribute \"{attribute}\"");
        }
        else
        {
            var problem = $"no value has the attribute \"{attribute}\"; a key is read with ['{attribute}']";
            RequireAttribute(attribute, python.Attributes, problem);
        }
    }

    private bool IsGlobal(string name) => python.Globals.ContainsKey(name) && !_boundNames.Contains(name);
}
