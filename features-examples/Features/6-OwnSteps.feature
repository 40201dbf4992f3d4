Feature: Steps of our own
  Steps/Shop.steps defines these steps without C#. The sign-in step has the tag @once, so each user signs in once in a run.
  Each order gets a note that is new in every run, and is deleted when its scenario ends, whether that passes or fails.

  Scenario: An order costs what its items do
    Given I am signed in as "ada"
    And I have ordered 2 of "SKU-00017"
    Then the order is "new" and costs 25

  Scenario: An order is found by its note among all the others
    Given I am signed in as "ada"
    And I have ordered 1 of "SKU-00412"
    When I send a GET request to "/orders"
    Then the response status code should be 200
    And the response at "orders[?@.note == '${note}'].id" should be ${orderId}
