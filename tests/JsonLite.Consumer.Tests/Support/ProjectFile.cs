namespace JsonLite.Consumer.Tests.Support;

/// <summary>The text of a user's project file.</summary>
public sealed record ProjectFile(params string[] Items)
{
    public const string ReqnrollRunner = """
        <PackageReference Include="Microsoft.NET.Test.Sdk" Version="18.0.1" />
        <PackageReference Include="Reqnroll.xUnit" Version="3.3.4" />
        <PackageReference Include="xunit" Version="2.9.3" />
        <PackageReference Include="xunit.runner.visualstudio" Version="3.1.5" />
        """;

    public string Sdk { get; init; } = "Microsoft.NET.Sdk";

    public string Framework { get; init; } = "net10.0";

    public string OutputType { get; init; } = "Library";

    public string Text => $"""
        <Project Sdk="{Sdk}">
          <PropertyGroup>
            <TargetFramework>{Framework}</TargetFramework>
            <OutputType>{OutputType}</OutputType>
            <ImplicitUsings>enable</ImplicitUsings>
          </PropertyGroup>
          <ItemGroup>{string.Concat(Items)}</ItemGroup>
        </Project>
        """;
}
