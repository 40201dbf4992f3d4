using System.Collections;
using System.Globalization;
using System.Text.RegularExpressions;
using IronPython.Runtime;
using IronPython.Runtime.Operations;
using JsonLite.Documents;
using Microsoft.Scripting;
using Microsoft.Scripting.Hosting;

namespace JsonLite.Python;

/// <summary>One compiled <c>python:</c> rule. Threads may share it.</summary>
internal sealed partial class Expression
{
    // IronPython's parser recurses for each bracket and operator, and never looks at the stack.
    private const int MostTokens = 400;

    // These errors are the expression's fault. As mismatches, they would satisfy a negation for the wrong reason.
    private static readonly string[] ErrorsNotAboutTheValue =
    [
        "NameError",
        "ImportError",
        "ModuleNotFoundError",
        "RecursionError",
        "RuntimeError",
        "MemoryError",
        "SystemError",
    ];

    private readonly Interpreter _python = Interpreter.Shared;
    private readonly CompiledCode _code;

    /// <exception cref="FormatException">The expression could never work.</exception>
    public Expression(string text)
    {
        if (string.IsNullOrWhiteSpace(text))
        {
            throw new FormatException("the expression is empty");
        }

        if (Token().Count(text) > MostTokens)
        {
            throw new FormatException(
                $"the expression has more than {MostTokens} names, values and signs; write it as a custom rule in C#");
        }

        _code = Compile(text.Trim());
    }

    /// <summary>Returns null if the value passes, or else the message for the mismatch.</summary>
    /// <exception cref="InvalidOperationException">The fault is the expression's, so there is no verdict.</exception>
    public string? Check(Node value)
    {
        var scope = _python.NewScope(Values.ToPython(value));

        // IronPython's re ignores case by the rules of the current culture.
        var culture = CultureInfo.CurrentCulture;
        CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
        try
        {
            return Evaluate(scope);
        }
        finally
        {
            CultureInfo.CurrentCulture = culture;
        }
    }

    // A token is a quoted string, a name, a number or a sign. Commas are free, because a long list does not recurse.
    [GeneratedRegex("""'(?>[^'\\]+|\\.)*'|"(?>[^"\\]+|\\.)*"|\w+|[^\s,]""")]
    private static partial Regex Token();

    private CompiledCode Compile(string text)
    {
        try
        {
            var source = _python.Engine.CreateScriptSourceFromString(text, SourceCodeKind.Expression);
            var code = source.Compile();
            Proofreader.Check(source, _python);
            return code;
        }
        catch (SyntaxErrorException error)
        {
            throw new FormatException($"{error.Message} at column {error.Column} of the expression");
        }
    }

    private string? Evaluate(ScriptScope scope)
    {
        object? result;
        try
        {
            result = _code.Execute(scope);
        }
        catch (Exception error)
        {
            return MismatchFor(error);
        }

        if (IsUnevaluated(result))
        {
            throw new InvalidOperationException(
                "the expression gave a function or generator, which is always true. "
                + "Call it, or put it in all() or any().");
        }

        if (PythonOps.IsTrue(result))
        {
            return null;
        }

        return "the expression is false";
    }

    // An error such as a TypeError or a KeyError says that the value is not what the expression expects.
    private string MismatchFor(Exception error)
    {
        var exceptions = _python.Engine.GetService<ExceptionOperations>();
        exceptions.GetExceptionMessage(error, out var nameAndMessage, out var name);

        var message = $"the expression raised {nameAndMessage}";
        if (ErrorsNotAboutTheValue.Contains(name))
        {
            throw new InvalidOperationException(message, error);
        }

        return message;
    }

    // Python takes a generator or a function as true, whatever it would have given.
    private bool IsUnevaluated(object? result) =>
        result is IEnumerator or Map or Filter || _python.Engine.Operations.IsCallable(result);
}
