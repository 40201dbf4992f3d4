using System.Xml.Linq;

namespace JsonLite.Consumer.Tests.Support;

/// <summary>How one test of a user's project ended.</summary>
public sealed record TestResult(string Outcome, string Message, string Output);

/// <summary>Runs the <c>dotnet</c> command.</summary>
public static class Dotnet
{
    public static Outcome Run(string folder, string[] arguments, params (string Name, string Value)[] environment)
    {
        var variables = environment.ToDictionary();
        variables["REQNROLL_TELEMETRY_ENABLED"] = "0";
        variables["DOTNET_CLI_UI_LANGUAGE"] = "en";

        // A build server that outlived the command would keep its output open.
        variables["MSBUILDDISABLENODEREUSE"] = "1";
        variables["UseSharedCompilation"] = "false";
        return Shell.Run("dotnet", arguments, folder, environment: variables);
    }

    public static string Succeed(string folder, params string[] arguments)
    {
        var outcome = Run(folder, arguments);
        Assert.True(outcome.ExitCode == 0, outcome.ToString());
        return outcome.Out;
    }

    /// <summary>Runs <c>dotnet test</c>, and gives each test's result by its full name.</summary>
    public static Dictionary<string, TestResult> Test(
        string folder, string[] arguments, params (string Name, string Value)[] environment)
    {
        using var logs = new TempFolder();
        var log = logs.PathOf("run.trx");
        var outcome = Run(folder, ["test", .. arguments, "--logger", $"trx;LogFileName={log}"], environment);
        Assert.True(File.Exists(log), outcome.ToString());

        var results = Named("UnitTestResult", XDocument.Load(log));
        return results.ToDictionary(result => result.Attribute("testName").Value, ToResult);
    }

    private static TestResult ToResult(XElement result) =>
        new(result.Attribute("outcome").Value, TextOf("Message", result), TextOf("StdOut", result));

    private static string TextOf(string name, XElement parent) => Named(name, parent).FirstOrDefault()?.Value ?? "";

    private static IEnumerable<XElement> Named(string name, XContainer parent) =>
        parent.Descendants().Where(element => element.Name.LocalName == name);
}
