using System.Globalization;
using System.Text;
using IronPython.Runtime;
using IronPython.Runtime.Operations;
using JsonLite.Documents;
using JsonLite.Patterns;
using Microsoft.Scripting.Hosting;

namespace JsonLite.Python;

/// <summary>The one IronPython engine, and the names that an expression can use.</summary>
internal sealed class Interpreter
{
    /// <summary>The name by which an expression knows the value that it checks.</summary>
    public const string ValueName = "value";

    // Without a limit, endless recursion overflows the stack and ends the process.
    private const int RecursionLimit = 100;

    private const int MicrosecondsPerMillisecond = 1000;

    // The prelude runs once. It mends two things, and lists samples from which the known attributes are taken.
    // IronPython lacks the modules that are written in Python, so datetime.strptime needs a _strptime from us.
    // Its len counts the UTF-16 units of a string, where Python's counts code points.
    private const string Prelude = """
        import builtins, math, re, sys
        from _datetime import datetime, timedelta, timezone

        def strptime(cls, text, format):
            if not isinstance(text, str):
                raise TypeError('strptime() argument 1 must be str')
            fields, offset = read_time(text, format)
            return cls(*fields, tzinfo=None if offset is None else timezone(timedelta(seconds=offset)))

        sys.modules['_strptime'] = type(sys)('_strptime')
        sys.modules['_strptime']._strptime_datetime = strptime

        def len(item):
            return count_code_points(item) if isinstance(item, str) else builtins.len(item)

        samples = [
            '', b'', 0, 0.0, [], (), {}, set(), range(0), int,
            re.compile(''), re.match('', ''), datetime, timedelta, timezone]
        """;

    private static readonly string[] GlobalNames = ["re", "math", "datetime", "timedelta", "timezone", "len"];
    private static readonly Lazy<Interpreter> Instance = new(() => new Interpreter());

    private readonly ScriptScope _prelude;

    private Interpreter()
    {
        RequireCultures();
        Engine = CreateEngine();
        _prelude = RunPrelude(Engine);

        Globals = GlobalNames.ToDictionary(name => name, FromPrelude);
        Builtins = AttributesOf(FromPrelude("builtins"));

        var samples = (PythonList)FromPrelude("samples");
        var reachable = samples.Concat(Globals.Values);
        Attributes = reachable.SelectMany(AttributesOf).ToHashSet();
    }

    /// <summary>The interpreter starts on first use, which takes most of a second.</summary>
    public static Interpreter Shared => Instance.Value;

    public ScriptEngine Engine { get; }

    /// <summary>What an expression has beside <c>value</c> and the built-in names.</summary>
    public IReadOnlyDictionary<string, object> Globals { get; }

    /// <summary>Python's built-in names.</summary>
    public IReadOnlySet<string> Builtins { get; }

    /// <summary>The attributes of all that an expression can get hold of without an import.</summary>
    public IReadOnlySet<string> Attributes { get; }

    /// <summary>The names that Python's <c>dir</c> gives for an object.</summary>
    public HashSet<string> AttributesOf(object? owner)
    {
        object dir = Engine.Operations.GetMember(FromPrelude("builtins"), "dir");
        var names = (PythonList)Engine.Operations.Invoke(dir, owner);
        return [.. names.Cast<string>()];
    }

    /// <summary>
    /// Makes the globals for one evaluation. The value is one of them, so that comprehensions and lambdas see it.
    /// </summary>
    public ScriptScope NewScope(object? value)
    {
        var globals = new Dictionary<string, object?>(Globals!) { [ValueName] = value };
        return Engine.CreateScope(globals);
    }

    // IronPython's strings ask for the culture "en", and without it each of their methods fails.
    private static void RequireCultures()
    {
        try
        {
            CultureInfo.GetCultureInfo("en");
        }
        catch (CultureNotFoundException error)
        {
            throw new JsonLiteException(
                "Python cannot start in .NET's globalization-invariant mode. "
                + "Set the project's PredefinedCulturesOnly property to false.",
                error);
        }
    }

    private static ScriptEngine CreateEngine()
    {
        var options = new Dictionary<string, object> { ["RecursionLimit"] = RecursionLimit };
        var engine = IronPython.Hosting.Python.CreateEngine(options);

        // What an expression can import must not depend on the working directory.
        engine.SetSearchPaths([]);
        return engine;
    }

    private static ScriptScope RunPrelude(ScriptEngine engine)
    {
        var scope = engine.CreateScope();
        scope.SetVariable("read_time", (string text, string format) => ReadTime(text, format));
        scope.SetVariable("count_code_points", (string text) => CodePoints.Count(Encoding.UTF8.GetBytes(text)));
        engine.Execute(Prelude, scope);
        return scope;
    }

    // The result is the pair that the prelude's strptime unpacks: the fields of a datetime, and its offset in seconds.
    private static PythonTuple ReadTime(string text, string format)
    {
        var (time, offset) = ParseFormat(format).Read(text)
            ?? throw PythonOps.ValueError("time data does not match format '{0}'", format);

        var microsecond = (time.Millisecond * MicrosecondsPerMillisecond) + time.Microsecond;
        var fields = PythonOps.MakeTuple(
            time.Year, time.Month, time.Day, time.Hour, time.Minute, time.Second, microsecond);
        return new PythonTuple(new object?[] { fields, offset?.TotalSeconds });
    }

    // A bad format raises a RuntimeError, since a ValueError would count as a mismatch of the value.
    private static DateTimeFormat ParseFormat(string format)
    {
        try
        {
            return new DateTimeFormat(format);
        }
        catch (FormatException error)
        {
            throw PythonOps.RuntimeError("the format {0} is not valid: {1}", JsonText.Quote(format), error.Message);
        }
    }

    private object FromPrelude(string name) => _prelude.GetVariable<object>(name);
}
