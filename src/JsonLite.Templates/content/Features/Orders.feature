Feature: Orders
  An example to start from. Change its paths, schema and baseline to those of your API.

  Scenario: An order has the agreed shape
    When I send a GET request to "/orders/7"
    Then the response status is 200
    And the response matches schema "order.jsd"

  Scenario: An order is as it was
    When I look up order 7
    Then the response differs from "order-7.json" only in "checkedAt"
