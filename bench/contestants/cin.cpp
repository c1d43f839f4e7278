// C++ iostreams as contest users set them up. The checksums are those of contest.ts.
#include <sys/resource.h>

#include <array>
#include <cmath>
#include <cstdint>
#include <fstream>
#include <iostream>
#include <string>
#include <vector>

template <class T> std::vector<T> readAll(int n) {
  std::vector<T> items(n);
  for (auto& item : items) std::cin >> item;
  return items;
}

long long checksum(const std::string& workload, int n) {
  uint32_t sum = 0;
  if (workload == "ints") {
    for (int item : readAll<int>(n)) sum += item;
  } else if (workload == "decimals") {
    double total = 0;
    for (double item : readAll<double>(n)) total += item;
    return std::floor(total * 1e6);
  } else if (workload == "tuples") {
    std::vector<std::array<int, 3>> rows(n);
    for (auto& row : rows) std::cin >> row[0] >> row[1] >> row[2];
    for (auto& row : rows) sum += row[0] - row[1] + row[2];
  } else if (workload == "columns") {
    std::vector<int> a(n), b(n), c(n);
    for (int i = 0; i < n; i++) std::cin >> a[i] >> b[i] >> c[i];
    for (int i = 0; i < n; i++) sum += a[i] - b[i] + c[i];
  } else if (workload == "calls") {
    for (int i = 0, a, b, c; i < n && std::cin >> a >> b >> c; i++) sum += a - b + c;
  } else if (workload == "longs") {
    for (long long item : readAll<long long>(n)) sum += uint32_t(item) + uint32_t(item >> 32);
  } else if (workload == "words") {
    for (auto& word : readAll<std::string>(n)) sum += word.size() * word[0];
  } else {
    for (auto& row : readAll<std::string>(n)) sum += row.size() + row.front() + row.back();
  }
  return int32_t(sum);
}

long peakMemory() {
  std::ifstream status("/proc/self/status");
  long kib;
  for (std::string word; status >> word;) {
    if (word == "VmHWM:" && status >> kib) return kib;
  }
  rusage usage;
  getrusage(RUSAGE_SELF, &usage);
  return usage.ru_maxrss / 1024;  // macOS counts bytes.
}

int main(int, char** argv) {
  std::ios::sync_with_stdio(false);
  std::cin.tie(nullptr);
  int n;
  std::cin >> n;
  long long sum = checksum(argv[1], n);
  std::cout << sum << " " << peakMemory() << "\n";
}
