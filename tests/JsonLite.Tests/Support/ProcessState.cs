namespace JsonLite.Tests.Support;

/// <summary>Tests that set a JSONLITE_ variable run alone, since the whole process sees it.</summary>
[CollectionDefinition(nameof(ProcessState), DisableParallelization = true)]
public class ProcessState;

/// <summary>Sets an environment variable until it is disposed.</summary>
public sealed class EnvironmentVariable : IDisposable
{
    public EnvironmentVariable(string name, string value)
    {
        Name = name;
        Environment.SetEnvironmentVariable(name, value);
    }

    /// <summary>One with a name that no other test uses.</summary>
    public EnvironmentVariable(string value)
        : this($"TEST_{Guid.NewGuid():N}", value)
    {
    }

    public string Name { get; }

    /// <summary>As a step refers to it.</summary>
    public override string ToString() => $"${{env:{Name}}}";

    public void Dispose() => Environment.SetEnvironmentVariable(Name, null);
}
