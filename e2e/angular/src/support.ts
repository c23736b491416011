import type { Type } from '@angular/core';
import { type ComponentFixture, TestBed } from '@angular/core/testing';

export function sleep(ms: number): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve, ms));
}

/** Creates the component with automatic change detection, as an application has it. */
export function render<T>(component: Type<T>): ComponentFixture<T> {
  const fixture = TestBed.createComponent(component);
  fixture.autoDetectChanges();
  return fixture;
}

export function find<E extends HTMLElement>(fixture: ComponentFixture<unknown>, selector: string): E {
  return fixture.nativeElement.querySelector(selector);
}

export function textOf(fixture: ComponentFixture<unknown>): string | null {
  return find(fixture, 'p').textContent;
}

export function type(input: HTMLInputElement, text: string): void {
  input.value = text;
  input.dispatchEvent(new Event('input'));
}
