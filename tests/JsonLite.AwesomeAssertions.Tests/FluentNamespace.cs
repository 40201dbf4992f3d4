// The shared tests import FluentAssertions. Here that namespace is empty, and the project imports AwesomeAssertions.
namespace FluentAssertions.Execution;
