#pragma once

// Plain C++, with the forms that a generator may trip over.

#include <array>
#include <chrono>
#include <functional>
#include <map>
#include <memory>
#include <optional>
#include <stdexcept>
#include <string>
#include <tuple>
#include <variant>
#include <vector>

namespace a {
struct Point
{
    double x = 0;
    double y = 0;
    bool operator==(const Point &other) const { return x == other.x && y == other.y; }
};
} // namespace a

namespace b {
struct Point
{
    int row = 0;
};
} // namespace b

namespace geo {

enum class Side : unsigned char { Debit, Credit = 200 };
enum Corner { Top = 1, Bottom = 2 };
constexpr int limit = 12;

inline double twice(double value)
{
    return 2 * value;
}
inline std::string twice(const std::string &text)
{
    return text + text;
}

/// Has the name of something in qtnode.
struct Error
{
    std::string what;
    a::Point where;
    const int fixed = 3;
    unsigned flag : 1;
    int table[2] = {};
};

class Named
{
public:
    virtual ~Named() = default;
    virtual std::string name() const { return "shape"; }
    int serial = 7;
};

class Shape
{
public:
    static inline int alive = 0;

    Shape() { ++alive; }
    Shape(const Shape &) = delete;
    Shape &operator=(const Shape &) = delete;
    virtual ~Shape() { --alive; }

    virtual double area() const = 0;
    virtual int corners() const noexcept { return 0; }
    virtual int sides() const final { return corners(); }
    virtual bool bounds(double &width, double *height) const { return width = *height = 1, true; }
    std::string describe() const { return label() + ' ' + std::to_string(int(area())); }
    double width() const
    {
        double width = 0;
        double height = 0;
        return bounds(width, &height) ? width * 10 + height : -1;
    }

protected:
    virtual std::string label() const { return "plain"; }
    int secret() const { return 42; }
};

class Square : public Named, public Shape
{
public:
    explicit Square(double side = 2) : m_side(side)
    {
        if (side < 0)
            throw std::invalid_argument("a side cannot be negative");
    }

    double area() const override { return m_side * m_side; }

private:
    double m_side;
};

class Sealed final : public Shape
{
public:
    double area() const override { return 1; }
};

class Drawing
{
public:
    void add(std::unique_ptr<Shape> shape) { m_shapes.push_back(std::move(shape)); }
    Shape *at(size_t index) const { return m_shapes.at(index).get(); }
    Shape &addSquare() { return *m_shapes.emplace_back(std::make_unique<Square>(3)); }
    std::unique_ptr<Shape> pop()
    {
        std::unique_ptr<Shape> last = std::move(m_shapes.back());
        return m_shapes.pop_back(), std::move(last);
    }
    void clear() { m_shapes.clear(); }
    void setBackground(Shape *shape) { m_background = shape; }
    void share(std::shared_ptr<Shape> shape) { m_shared = std::move(shape); }
    std::shared_ptr<Shape> shared() const { return m_shared; }
    static std::shared_ptr<Shape> makeShared() { return std::make_shared<Square>(5); }
    a::Point &origin() { return m_origin; }
    double area() const
    {
        double sum = (m_background ? m_background->area() : 0) + (m_shared ? m_shared->area() : 0);
        for (const auto &shape : m_shapes)
            sum += shape->area();
        return sum;
    }

private:
    std::vector<std::unique_ptr<Shape>> m_shapes;
    Shape *m_background = nullptr;
    std::shared_ptr<Shape> m_shared;
    a::Point m_origin;
};

struct Link
{
    Link *next() { return last == this ? nullptr : this + 1; }
    Link *last = nullptr;
};

class Cursor
{
public:
    explicit Cursor(const std::vector<Link> *links) : m_links(links) {}
    size_t size() const { return m_links->size(); }

private:
    const std::vector<Link> *m_links;
};

class Chain
{
public:
    explicit Chain(size_t size) : m_links(size) { m_links.back().last = &m_links.back(); }
    Link *first() { return m_links.data(); }
    Cursor cursor() const { return Cursor(&m_links); }

private:
    std::vector<Link> m_links;
};

struct Echo
{
    static std::vector<a::Point> points(std::vector<a::Point> value) { return value; }
    static std::vector<bool> flags(const std::vector<bool> &value) { return value; }
    static std::map<int, std::vector<std::string>>
    table(const std::map<int, std::vector<std::string>> &value)
    {
        return value;
    }
    static std::optional<Side> side(std::optional<Side> value = Side::Credit) { return value; }
    static std::pair<int, std::string> pair(std::pair<int, std::string> value) { return value; }
    static std::tuple<int, bool, std::string> tuple(std::tuple<int, bool, std::string> value)
    {
        return value;
    }
    static std::array<double, 3> triple(std::array<double, 3> value) { return value; }
    static std::variant<int, std::string, a::Point>
    either(std::variant<int, std::string, a::Point> value)
    {
        return value;
    }
    static long long wide(long long value) { return value; }
    static size_t length(std::string_view text) { return text.size(); }
    static const char *literal() { return "größe"; }
    static std::chrono::seconds seconds(std::chrono::seconds value) { return value * 2; }
    static void divide(int value, int by, int &quotient, int *rest = nullptr)
    {
        quotient = value / by, *rest = value % by;
    }
    static bool parse(const std::string &text, a::Point &point)
    {
        return point.x = double(text.size()), true;
    }
    static int apply(const std::function<int(int, const std::string &)> &work)
    {
        return work ? work(2, "ab") : -1;
    }
    static std::function<int(int)> adder(int amount)
    {
        return [amount](int value) { return value + amount; };
    }
    static std::string pick(int) { return "int"; }
    static std::string pick(double) { return "double"; }
    static std::string pick(bool) { return "bool"; }
    static std::string pick(const a::Point &) { return "point"; }
    static std::string pick(const std::vector<int> &) { return "list"; }
    static void fail() { throw 5; }
    static void raw(void *) {}
    template <typename T>
    static T generic(T value)
    {
        return value;
    }
};

} // namespace geo
