using System.Runtime.CompilerServices;
using DiffEngine;

namespace JsonLite.Tests.Support;

public static class Approvals
{
    [ModuleInitializer]
    internal static void Configure()
    {
        DiffRunner.Disabled = true;
        VerifierSettings.DontScrubDateTimes();
        VerifierSettings.DontScrubGuids();
        DerivePathInfo((sourceFile, _, type, method) =>
        {
            var folder = Path.Combine(Path.GetDirectoryName(sourceFile), "Approved");
            return new(folder, type.Name, method.Name);
        });
    }
}
