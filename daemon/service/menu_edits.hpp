#pragma once

#include "service/edit.hpp"

/// The methods of menus. A menu is its client's alone: not even root may change or list it.
namespace lcdctl::service {

struct Query;

void setMenu(const Values& given, const Edit& edit);
void removeMenu(const Values& given, const Edit& edit);
void openMenu(const Values& given, const Edit& edit);
void closeMenu(const Values& given, const Edit& edit);
void setItem(const Values& given, const Edit& edit);
void removeItem(const Values& given, const Edit& edit);
Value listItems(const Values& given, const Query& query);

/// The press itself comes when its batch has been applied.
void queuePress(const Values& given, const Edit& edit);

} // namespace lcdctl::service
