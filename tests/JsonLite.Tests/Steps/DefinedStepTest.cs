using JsonLite.Http.Projects;

namespace JsonLite.Tests.Steps;

/// <summary>In these tests the first definition is on line 2 of Steps/Shop.steps.</summary>
public abstract class DefinedStepTest : StepTest
{
    private protected Project Project => new(Folder.Path, Folder.PathOf("bin"));

    protected void Define(string definitions, string file = "Steps/Shop.steps") =>
        Folder.Write(file, $"Feature: The shop's words\n{definitions}");
}
